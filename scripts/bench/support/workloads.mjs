// Runs the workloads of test-fixtures/bench as whole processes, in our shell and in tclsh.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const OURS = [process.execPath, pathOf("../../../dist/tclsh.js")];
export const TCLSH = ["tclsh8.6"];

/** The workloads of a folder that the command line names, or all of them, its `--runs`, and its other options. */
export function chosenWorkloads(folder, defaultRuns, otherOptions = {}) {
  const options = { runs: { type: "string" }, ...otherOptions };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const runs = Number(values.runs ?? defaultRuns);
  if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs takes a positive integer, not "${values.runs}"`);
  const directory = pathOf(`../../../test-fixtures/bench/${folder}`);
  const known = readdirSync(directory).map((file) => basename(file, ".tcl"));
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`no workload "${unknown}": there are ${known.join(", ")}`);
  const names = positionals.length > 0 ? positionals : known;
  return { ...values, runs, workloads: names.map((name) => ({ name, file: join(directory, `${name}.tcl`) })) };
}

/** Throws unless the command succeeds. */
export function timeCommand([program, ...words]) {
  const start = performance.now();
  const { stdout, stderr, status, error } = spawnSync(program, words, { encoding: "utf8", timeout: 600_000 });
  const milliseconds = performance.now() - start;
  if (status !== 0) throw new Error(`${[program, ...words].join(" ")} fails: ${error?.message ?? stderr}`);
  return { milliseconds, stdout, stderr };
}

export function measureScript(shell, ...words) {
  const { milliseconds, stdout, stderr } = timeCommand([...shell, pathOf("with-peak.tcl"), ...words]);
  const lines = stdout.trimEnd().split("\n");
  const megabytes = Number(lines.pop()) / 1024;
  return { milliseconds, megabytes, output: lines.join("\n") + stderr };
}

/** Runs a script in tclsh and in our shell by turns, and gives the run of median time of each. */
export function measureBoth(runs, ...words) {
  const pairs = Array.from({ length: runs }, () => {
    const [theirs, ours] = [TCLSH, OURS].map((shell) => measureScript(shell, ...words));
    if (ours.output === theirs.output) return { theirs, ours };
    throw new Error(`${words.join(" ")} prints\n${ours.output}\nbut in tclsh\n${theirs.output}`);
  });
  return { theirs: medianRun(pairs.map(({ theirs }) => theirs)), ours: medianRun(pairs.map(({ ours }) => ours)) };
}

export function medianRun(runs) {
  return runs.toSorted((first, second) => first.milliseconds - second.milliseconds)[runs.length >> 1];
}

export function geometricMean(ratios) {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

export function printRow(name, ...cells) {
  console.log(name.padEnd(22) + cells.map((cell) => cell.padStart(13)).join(""));
}

export const timeCell = ({ milliseconds }) => `${milliseconds.toFixed(0)} ms`;
export const memoryCell = ({ megabytes }) => (Number.isNaN(megabytes) ? "unknown" : `${megabytes.toFixed(0)} MB`);
export const ratioCell = (ratio) => `${ratio.toFixed(2)}x`;

export function compareSpeed(folder) {
  const { runs, workloads } = chosenWorkloads(folder, 3);
  printRow(`median of ${runs}`, "tclsh", "Tclscope", "speed", "tclsh peak", "our peak");
  const ratios = workloads.map(({ name, file }) => {
    const { theirs, ours } = measureBoth(runs, file);
    const ratio = theirs.milliseconds / ours.milliseconds;
    printRow(name, timeCell(theirs), timeCell(ours), ratioCell(ratio), memoryCell(theirs), memoryCell(ours));
    return ratio;
  });
  const mean = geometricMean(ratios);
  console.log(`geometric mean ${ratioCell(mean)}, worst ${ratioCell(Math.min(...ratios))}, with the same output`);
}
