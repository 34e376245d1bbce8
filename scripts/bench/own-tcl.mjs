// Times each workload in tclsh: plainly, and under the debugger with breakpoints that are never hit.
// Usage: node scripts/bench/own-tcl.mjs [--runs N] [WORKLOAD…]
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NEVER_CALLED, bestTimes, debuggedRun, inTemporaryFolder, plainRun } from "./support/debugging.mjs";
import { TCLSH, chosenWorkloads, geometricMean, printRow, ratioCell, timeCell } from "./support/workloads.mjs";

const { runs, workloads } = chosenWorkloads("speed", 3);

await inTemporaryFolder(async (folder) => {
  const ratios = [];
  printRow(`best of ${runs}`, "tclsh", "debugged");
  for (const { name, file } of workloads) {
    const program = join(folder, `${name}.tcl`);
    writeFileSync(program, NEVER_CALLED + readFileSync(file, "utf8"));
    const [plain, debugged] = await bestTimes(runs, [
      () => plainRun([...TCLSH, program]),
      () => debuggedRun({ program, runtime: TCLSH[0] }, { withWatchpoint: false }),
    ]);
    ratios.push(debugged / plain);
    printRow(name, timeCell({ milliseconds: plain }), ratioCell(debugged / plain));
  }
  console.log(`geometric mean ${ratioCell(geometricMean(ratios))}, with the same output`);
});
