// Makes and drops scripts, procs and objects, and shows whether the peak memory stays flat: memory.mjs [WORKLOAD…]
import { fileURLToPath } from "node:url";
import { OURS, chosenWorkloads, measureScript, memoryCell, printRow, timeCell } from "./support/workloads.mjs";

const REPEAT = fileURLToPath(new URL("support/repeat.tcl", import.meta.url));
/** By the smaller count the caches are full and the garbage collector has found its pace. */
const COUNTS = [250_000, 1_000_000];
/** Less than the smallest thing that could be kept of each: a name and its entry in a table. */
const MOST_BYTES_EACH = 40;

printRow("peak memory", ...COUNTS.map((count) => `n=${count}`), "bytes each", "time");
for (const { name, file } of chosenWorkloads("memory", 1).workloads) {
  const [fewer, more] = COUNTS.map((count) => measureScript(OURS, REPEAT, file, String(count)));
  const bytesEach = ((more.megabytes - fewer.megabytes) * 2 ** 20) / (COUNTS[1] - COUNTS[0]);
  printRow(name, memoryCell(fewer), memoryCell(more), bytesEach.toFixed(0), timeCell(more));
  if (bytesEach > MOST_BYTES_EACH) process.exitCode = 1;
}
