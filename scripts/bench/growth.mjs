// Shows how the time grows with ten times the work, where a hidden copy would square it: growth.mjs [--runs N] [WORKLOAD…]
import { chosenWorkloads, measureBoth, memoryCell, printRow, ratioCell, timeCell } from "./support/workloads.mjs";

const SIZES = ["100000", "1000000"];
const MOST_GROWTH = 15;

const { runs, workloads } = chosenWorkloads("growth", 1);
printRow(`median of ${runs}`, ...SIZES.map((size) => `n=${size}`), "growth", "peak", "tclsh", "tclsh peak");
const growths = workloads.map(({ name, file }) => {
  const [small, large] = SIZES.map((size) => measureBoth(runs, file, size));
  const growth = large.ours.milliseconds / small.ours.milliseconds;
  const ours = [timeCell(small.ours), timeCell(large.ours), ratioCell(growth), memoryCell(large.ours)];
  printRow(name, ...ours, timeCell(large.theirs), memoryCell(large.theirs));
  return growth;
});
const worst = Math.max(...growths);
console.log(`ten times the work takes at most ${ratioCell(worst)} the time, with the same output as tclsh`);
if (worst > MOST_GROWTH) process.exitCode = 1;
