// Times each workload on the built-in interpreter: plainly, under the debugger, and recorded. Then times steps.
// Usage: node scripts/bench/debugger.mjs [--cpu] [--runs N] [WORKLOAD…]
// With --cpu, on Linux, it counts the processor time of all the program's threads, which a busy machine disturbs less.
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  NEVER_CALLED,
  bestTimes,
  debuggedRun,
  inTemporaryFolder,
  plainRun,
  withSession,
} from "./support/debugging.mjs";
import { OURS, chosenWorkloads, geometricMean, printRow, ratioCell, timeCell } from "./support/workloads.mjs";

const { runs, workloads, cpu } = chosenWorkloads("speed", 3, { cpu: { type: "boolean" } });
const STEPS = 200;

const CLOCK = cpu
  ? "set file [open /proc/self/stat]; set fields [read $file]; close $file; expr {10 * ([lindex $fields 13] + [lindex $fields 14])}"
  : "expr {[clock microseconds] / 1000.0}";

/** The time is taken inside the program, so that the start of the processes does not hide the cost of debugging. */
function timed(workload) {
  const opening = `${NEVER_CALLED}proc benchClock {} {${CLOCK}}\nset benchStart [benchClock]\n`;
  return `${opening}${workload}\nputs [expr {[benchClock] - $benchStart}]\n`;
}

function ownMeasurement({ output }) {
  const lines = output.trimEnd().split("\n");
  return { milliseconds: Number(lines.pop()), output: lines.join("\n") };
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

await inTemporaryFolder(async (folder) => {
  const rows = [];
  printRow(`best of ${runs}`, "plain", "debugged", "recorded");
  for (const { name, file } of workloads) {
    const program = join(folder, `${name}.tcl`);
    writeFileSync(program, timed(readFileSync(file, "utf8")));
    const [plain, ...others] = await bestTimes(runs, [
      () => plainRun([...OURS, program]).then(ownMeasurement),
      () => debuggedRun({ program }, { withWatchpoint: true }).then(ownMeasurement),
      () => debuggedRun({ program, record: true }, { withWatchpoint: true }).then(ownMeasurement),
    ]);
    const ratios = others.map((milliseconds) => milliseconds / plain);
    rows.push(ratios);
    printRow(name, timeCell({ milliseconds: plain }), ...ratios.map(ratioCell));
  }
  printRow("geometric mean", "", ...[0, 1].map((column) => ratioCell(geometricMean(rows.map((row) => row[column])))));
  await timeSteps(join(folder, "steps.tcl"));
});
