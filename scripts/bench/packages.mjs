// Times `package require` and `interp create` in the built-in interpreter and in tclsh, each in a new process.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const SHELLS = { tclscope: fileURLToPath(new URL("../../dist/tclsh.js", import.meta.url)), tclsh: "tclsh8.6" };
const SCRIPTS = ["package require tcltest", "package require csv", "package require snit", "interp create"];
const RUNS = 7;

function milliseconds(shell, script) {
  const input = `puts [lindex [time {${script}}] 0]`;
  const times = Array.from({ length: RUNS }, () => Number(execFileSync(shell, { input, encoding: "utf8" })) / 1000);
  // The shell reads on after an error, and then prints nothing.
  if (times.includes(0)) throw new Error(`${script} fails in ${shell}`);
  return Math.min(...times).toFixed(1);
}

for (const script of SCRIPTS) {
  const figures = Object.entries(SHELLS).map(([name, shell]) => `${name} ${milliseconds(shell, script)} ms`);
  console.log(`${script}, best of ${RUNS}: ${figures.join(", ")}`);
}
