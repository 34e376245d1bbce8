// Times each workload in tclsh: plainly, and under the debugger with a breakpoint that is never hit.
// Usage: node scripts/bench/own-tcl.mjs [FOLDER]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import testSupport from "@vscode/debugadapter-testsupport";
import { TCLSCOPE } from "../../test/support/language-client.mjs";

const TCLSH = "tclsh8.6";
const RUNS = 3;
const NEVER_CALLED = "proc neverCalled {} {\n    set unused 1\n}\n";
const workloads = resolve(process.argv[2] ?? "test-fixtures/bench/speed");

async function plainRun(program) {
  const start = performance.now();
  const shell = spawn(TCLSH, [program], { stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  shell.stdout.on("data", (text) => (output += text));
  await once(shell, "close");
  return { milliseconds: performance.now() - start, output };
}

/** From the launch request to the end, with the filter for uncaught errors on, as an editor has it. */
async function debuggedRun(program) {
  const adapter = spawn(process.execPath, [TCLSCOPE, "dap"], { stdio: ["pipe", "pipe", "inherit"] });
  const client = new testSupport.DebugClient("", "", "tclscope");
  client.connect(adapter.stdout, adapter.stdin);
  let output = "";
  client.on("output", ({ body }) => (output += body.output));
  client.on("stopped", () => adapter.stdin.end());
  await client.initializeRequest();
  await client.setBreakpointsRequest({ source: { path: program }, breakpoints: [{ line: 2 }] });
  await client.setExceptionBreakpointsRequest({ filters: ["uncaught"] });
  const start = performance.now();
  await client.launchRequest({ program, runtime: TCLSH });
  await client.configurationDoneRequest();
  await Promise.race([once(client, "terminated"), once(adapter, "exit")]);
  const milliseconds = performance.now() - start;
  adapter.stdin.end();
  return { milliseconds, output };
}

const folder = mkdtempSync(join(tmpdir(), "tclscope-"));
const ratios = [];
try {
  for (const name of readdirSync(workloads).filter((file) => file.endsWith(".tcl"))) {
    const program = join(folder, name);
    writeFileSync(program, NEVER_CALLED + readFileSync(join(workloads, name), "utf8"));
    let [plain, debugged] = [Infinity, Infinity];
    for (let run = 0; run < RUNS; run++) {
      const [first, second] = [await plainRun(program), await debuggedRun(program)];
      if (first.output !== second.output)
        throw new Error(`${name} gives other output under the debugger:\n${second.output}`);
      plain = Math.min(plain, first.milliseconds);
      debugged = Math.min(debugged, second.milliseconds);
    }
    ratios.push(debugged / plain);
    const times = `${plain.toFixed(0).padStart(6)} ms plain ${debugged.toFixed(0).padStart(6)} ms debugged`;
    console.log(`${name.padEnd(18)}${times} ${(debugged / plain).toFixed(2).padStart(6)}x`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(`${TCLSH} under the debugger, best of ${RUNS}, geometric mean: ${mean.toFixed(2)}x, with the same output`);
