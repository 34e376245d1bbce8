// Times each workload on the built-in interpreter: plainly, under the debugger, and recorded. Then times steps.
// Usage: node scripts/bench/debugger.mjs [--cpu] [--runs N] [FILE…]
// With --cpu, on Linux, it counts the processor time of all the program's threads, which a busy machine disturbs less.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { parseArgs, promisify } from "node:util";
import testSupport from "@vscode/debugadapter-testsupport";
import { TCLSCOPE } from "../../test/support/language-client.mjs";

const { values: options, positionals } = parseArgs({
  options: { cpu: { type: "boolean" }, runs: { type: "string", default: "3" } },
  allowPositionals: true,
});
const WORKLOADS = "test-fixtures/bench/speed";
const SHELL = join(dirname(TCLSCOPE), "tclsh.js");
const STEPS = 200;

const CLOCK = options.cpu
  ? "set file [open /proc/self/stat]; set fields [read $file]; close $file; expr {10 * ([lindex $fields 13] + [lindex $fields 14])}"
  : "expr {[clock microseconds] / 1000.0}";

/** The time is taken inside the program, so that the start of the processes does not hide the cost of debugging. */
function timed(workload) {
  const opening = `proc neverCalled {} {\n    set ::neverSet 1\n}\nproc benchClock {} {${CLOCK}}\nset benchStart [benchClock]\n`;
  return `${opening}${workload}\nputs [expr {[benchClock] - $benchStart}]\n`;
}

function measurement(output) {
  const lines = output.trimEnd().split("\n");
  return { milliseconds: Number(lines.pop()), output: lines.join("\n") };
}

async function withSession(work) {
  const adapter = spawn(process.execPath, [TCLSCOPE, "dap"], { stdio: ["pipe", "pipe", "inherit"] });
  const client = new testSupport.DebugClient("", "", "tclscope");
  client.connect(adapter.stdout, adapter.stdin);
  try {
    await client.initializeRequest();
    return await work(client);
  } finally {
    adapter.stdin.end();
  }
}

async function plainRun(program) {
  return measurement((await promisify(execFile)(process.execPath, [SHELL, program])).stdout);
}

/** With a breakpoint on a line, one on a proc, a watchpoint and the filter for uncaught errors, none of which is hit. */
function debuggedRun(program, record) {
  return withSession(async (client) => {
    let output = "";
    client.on("output", ({ body }) => (output += body.output));
    await client.setBreakpointsRequest({ source: { path: program }, breakpoints: [{ line: 2 }] });
    await client.setFunctionBreakpointsRequest({ breakpoints: [{ name: "neverCalled" }] });
    await client.setExceptionBreakpointsRequest({ filters: ["uncaught"] });
    const { dataId } = (await client.dataBreakpointInfoRequest({ name: "neverSet" })).body;
    await client.setDataBreakpointsRequest({ breakpoints: [{ dataId }] });
    await client.launchRequest({ program, record });
    const end = Promise.race([once(client, "terminated"), once(client, "stopped")]);
    await client.configurationDoneRequest();
    await end;
    return measurement(output);
  });
}

async function compare(program) {
  const best = [Infinity, Infinity, Infinity];
  for (let run = 0; run < Number(options.runs); run++) {
    const results = [await plainRun(program), await debuggedRun(program, false), await debuggedRun(program, true)];
    for (const [index, { output, milliseconds }] of results.entries()) {
      if (output !== results[0].output) throw new Error(`${program} gives other output under the debugger:\n${output}`);
      best[index] = Math.min(best[index], milliseconds);
    }
  }
  return { plain: best[0], debugged: best[1] / best[0], recorded: best[2] / best[0] };
}

/** From the request until the editor has the stop, its stack and its locals. */
function timeSteps(program) {
  writeFileSync(
    program,
    "proc add {a b} {\n  expr {$a + $b}\n}\nproc main {} {\n  set sum 0\n  while 1 {\n" +
      "    set sum [add $sum 1]\n    lappend sums $sum\n  }\n}\nmain\n",
  );
  return withSession(async (client) => {
    const stopAfter = (request) => Promise.all([once(client, "stopped"), request()]);
    await client.launchRequest({ program, stopOnEntry: true, record: true });
    await stopAfter(() => client.configurationDoneRequest());
    for (const command of ["stepIn", "next", "stepBack"]) {
      const times = [];
      for (let step = 0; step < STEPS; step++) {
        const start = performance.now();
        await stopAfter(() => client.send(command, { threadId: 1 }));
        const [{ id }] = (await client.stackTraceRequest({ threadId: 1 })).body.stackFrames;
        const [{ variablesReference }] = (await client.scopesRequest({ frameId: id })).body.scopes;
        await client.variablesRequest({ variablesReference });
        times.push(performance.now() - start);
      }
      times.sort((first, second) => first - second);
      const at = (share) => times[Math.floor(STEPS * share)].toFixed(1);
      console.log(`${command.padEnd(9)} median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms`);
    }
  });
}

function geometricMean(ratios) {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

const files = positionals.length > 0 ? positionals : readdirSync(WORKLOADS).map((name) => join(WORKLOADS, name));
const folder = mkdtempSync(join(tmpdir(), "tclscope-"));
try {
  const rows = [];
  for (const file of files.filter((name) => name.endsWith(".tcl"))) {
    const program = join(folder, basename(file));
    writeFileSync(program, timed(readFileSync(file, "utf8")));
    const { plain, debugged, recorded } = await compare(program);
    rows.push({ debugged, recorded });
    const ratios = `${debugged.toFixed(2)}x debugged ${recorded.toFixed(2).padStart(6)}x recorded`;
    console.log(`${basename(file).padEnd(18)}${plain.toFixed(0).padStart(6)} ms plain  ${ratios}`);
  }
  const mean = (key) => geometricMean(rows.map((row) => row[key])).toFixed(2);
  console.log(`best of ${options.runs}, geometric mean: ${mean("debugged")}x debugged, ${mean("recorded")}x recorded`);
  await timeSteps(join(folder, "steps.tcl"));
} finally {
  rmSync(folder, { recursive: true });
}
