// Times an empty script beside `node -e 0` and tclsh, as whole processes taken by turns.
import { devNull } from "node:os";
import { OURS, TCLSH, medianRun, printRow, timeCell, timeCommand } from "./support/workloads.mjs";

const RUNS = 31;
const MOST_MILLISECONDS_OVER_NODE = 100;
const COMMANDS = {
  "node -e 0": [process.execPath, "-e", "0"],
  Tclscope: [...OURS, devNull],
  tclsh: [...TCLSH, devNull],
};

const rounds = Array.from({ length: RUNS }, () => Object.values(COMMANDS).map(timeCommand));
printRow(`${RUNS} runs`, "median", "best");
const [node, ours] = Object.keys(COMMANDS).map((name, index) => {
  const runs = rounds.map((round) => round[index]);
  const best = Math.min(...runs.map(({ milliseconds }) => milliseconds));
  printRow(name, timeCell(medianRun(runs)), timeCell({ milliseconds: best }));
  return medianRun(runs).milliseconds;
});
console.log(`an empty script takes ${(ours - node).toFixed(0)} ms more than node -e 0`);
if (ours - node > MOST_MILLISECONDS_OVER_NODE) process.exitCode = 1;
