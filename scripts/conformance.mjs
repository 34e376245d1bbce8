// Scores dist/tclsh.js on Tcl's own test suite: of the tests that tclsh8.6 passes here, how many does it pass?
//   node scripts/conformance.mjs TESTS_FOLDER [GROUP|FILE ...] [--missing]
// The suite deletes files and listens on sockets. So under root each file runs as `nobody`, in a network of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const SHELL = fileURLToPath(new URL("../dist/tclsh.js", import.meta.url));
const MILLISECONDS_FOR_A_FILE = 300_000;
const AS_NOBODY = 'ip link set lo up && exec setpriv --reuid=65534 --regid=65534 --clear-groups "$@"';

const GROUPS = {
  variables: "set set-old var upvar uplevel trace append appendComp incr incr-old namespace namespace-old",
  control:
    "basic parse parseOld proc proc-old apply rename unknown info if if-old for for-old foreach lmap " +
    "while while-old switch case error eval subst coroutine tailcall",
  values:
    "string stringComp format scan binary split join concat list lindex linsert llength lrange lrepeat " +
    "lreplace lsearch lsetComp cmdIL cmdMZ dict util",
  expr: "expr expr-old compExpr compExpr-old mathop",
  regexp: "regexp regexpComp",
  oo: "oo ooNext2",
  runtime: "interp package tm timer event env encoding zlib msgcat",
  clock: "clock",
  channels: "io ioCmd chan chanio ioTrans exec source pid",
  files: "cmdAH fCmd fileName pwd",
};

function fail(message) {
  console.error(message);
  process.exit(2);
}

function isolated(command) {
  return process.getuid() === 0 ? ["unshare", "-n", "sh", "-c", AS_NOBODY, "sh", ...command] : command;
}

function endProcessGroup({ pid }) {
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // All of its processes have ended.
  }
}

/** The names of the tests in the file that the shell passes. */
async function passedBy(shell, file) {
  const scratch = mkdtempSync(join(tmpdir(), "tcl-suite-"));
  chmodSync(scratch, 0o777);
  const [program, ...words] = isolated([shell, file, "-verbose", "p", "-tmpdir", scratch]);
  const { PATH, TCLSCOPE_TIER } = process.env;
  const env = { PATH, TCLSCOPE_TIER, HOME: scratch, USER: "nobody", LANG: "C.UTF-8", TZ: "UTC" };
  const child = spawn(program, words, { cwd: scratch, env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
  const output = text(child.stdout);
  const timer = setTimeout(() => endProcessGroup(child), MILLISECONDS_FOR_A_FILE);
  await once(child, "exit");
  clearTimeout(timer);
  // A process that a test has left behind would keep the output open.
  endProcessGroup(child);
  const passes = (await output).matchAll(/\+\+\+\+ (\S+) PASSED/g);
  rmSync(scratch, { recursive: true, force: true });
  return new Set([...passes].map((match) => match[1]));
}

async function scoreFile(file) {
  if (!existsSync(file)) fail(`there is no file ${file}`);
  const wanted = await passedBy("tclsh8.6", file);
  if (wanted.size === 0) fail(`tclsh8.6 passes nothing in ${file}: is it installed, and may it read the file?`);
  const passed = await passedBy(SHELL, file);
  return { total: wanted.size, missing: [...wanted].filter((name) => !passed.has(name)) };
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { missing: { type: "boolean" } } });
const [folder, ...chosen] = positionals;
if (folder === undefined) fail("usage: conformance.mjs TESTS_FOLDER [GROUP|FILE ...] [--missing]");

for (const group of chosen.length > 0 ? chosen : Object.keys(GROUPS)) {
  let total = 0;
  const missing = [];
  for (const name of (GROUPS[group] ?? group.replace(/\.test$/, "")).split(" ")) {
    const score = await scoreFile(resolve(folder, `${name}.test`));
    total += score.total;
    missing.push(...score.missing);
  }
  const passed = total - missing.length;
  console.log(`${group}: ${passed} of ${total}, ${((100 * passed) / total).toFixed(1)}%`);
  if (values.missing && missing.length > 0) console.log(`  ${missing.join(" ")}`);
}
