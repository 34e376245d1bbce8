// Times `tclscope check` and the language server, on Debian's tcllib and on generated input of two sizes.
// Name some of the parts below as arguments to run only those.
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LanguageClient } from "../../test/support/language-client.mjs";
import { measuredRun } from "../../test/support/measured-run.mjs";

const LIBRARIES = "/usr/share/tcltk";
const TCLLIB = join(LIBRARIES, readdirSync(LIBRARIES).find((name) => name.startsWith("tcllib")) ?? "tcllib");
const EDITS = 60;

async function milliseconds(action) {
  const start = performance.now();
  await action();
  return Math.round(performance.now() - start);
}

function check(label, path) {
  const { seconds, cpuSeconds, megabytes, lines } = measuredRun("check", path);
  console.log(`check, ${label}: ${seconds} s (${cpuSeconds} s of CPU), ${megabytes} MB, ${lines} diagnostics`);
}

/** Types a command into bodies all over the file, and times each kind of answer from the edit on. */
async function editing() {
  const name = "practcl/practcl.tcl";
  const lines = readFileSync(join(TCLLIB, name), "utf8").split("\n");
  const places = lines.flatMap((text, line) => (/^ +set \w+ /.test(text) ? [line] : []));
  const client = await LanguageClient.start({ root: TCLLIB });
  await client.open(name);
  console.log(`server, tcllib: first diagnostics after ${await milliseconds(() => client.diagnostics(name))} ms`);
  const answers = {
    completion: async (line) => (await client.ask("completion", name, { position: { line, character: 3 } })).items[0],
    hover: (line) => client.ask("hover", name, { position: { line, character: 3 } }),
    diagnostics: () => client.diagnostics(name),
  };
  for (const [feature, answer] of Object.entries(answers)) {
    const times = [];
    for (let count = 0; count < EDITS; count++) {
      const line = places[Math.floor((count * places.length) / EDITS)];
      const start = { line, character: 0 };
      const time = await milliseconds(async () => {
        await client.change(name, `lappend items ${count};`, { start, end: start });
        await answer(line);
      });
      times.push(time);
      await client.diagnostics(name);
    }
    times.sort((first, second) => first - second);
    const [median, slow] = [0.5, 0.95].map((share) => times[Math.floor(share * (EDITS - 1))]);
    console.log(`practcl.tcl, edit to ${feature}: median ${median} ms, 95th percentile ${slow} ms`);
  }
  await client.stop();
}

async function constraints(folder) {
  for (const megabytes of [5, 50]) {
    const line = (at) => `set_input_delay -clock clk -max 1.25 [get_ports {data_${String(at).padStart(7, "0")}[17]}]\n`;
    const count = Math.floor((megabytes * 2 ** 20) / line(0).length);
    const path = join(folder, "generated.sdc");
    writeFileSync(path, Array.from({ length: count }, (_, at) => line(at)).join(""));
    check(`${megabytes} MB of constraints`, path);
    const client = await LanguageClient.start({ root: folder });
    const position = { line: Math.floor(count / 2), character: 0 };
    const hover = () => client.ask("hover", path, { position });
    const opening = await milliseconds(() => client.open(path).then(hover));
    const diagnosing = opening + (await milliseconds(() => client.diagnostics(path)));
    const editing = await milliseconds(() =>
      client.change(path, "puts a;", { start: position, end: position }).then(hover),
    );
    const rediagnosing = editing + (await milliseconds(() => client.diagnostics(path)));
    console.log(`server, ${megabytes} MB: from opening to hover ${opening} ms, to diagnostics ${diagnosing} ms`);
    console.log(`server, ${megabytes} MB: from an edit to hover ${editing} ms, to diagnostics ${rediagnosing} ms`);
    await client.stop();
    rmSync(path);
  }
}

async function files(folder) {
  const body = (at) => `proc run${at} {name} {\n    upvar 1 $name value\n    set value [helper${at} 1]\n}\n`;
  for (const count of [1000, 10_000]) {
    const root = join(folder, String(count));
    for (let at = 0; at < count; at++) {
      mkdirSync(join(root, `part${at % 100}`), { recursive: true });
      const text = `set done 0\n${body(at)}proc helper${at} {x} {run${(at + 1) % count} y; expr {$x + $y}}\nproc main {} {}\nmain\n`;
      writeFileSync(join(root, `part${at % 100}`, `file${at}.tcl`), text);
    }
    check(`${count} files`, root);
    const client = await LanguageClient.start({ root });
    const indexing = await milliseconds(() => client.waitFor("$/progress", ({ value }) => value.kind === "end"));
    console.log(`server, ${count} files: indexed in ${indexing} ms`);
    await client.stop();
  }
}

/** Shapes of code in which one command or one name holds the whole input. Each takes the number of a line. */
const SHAPES = {
  "one proc": ["proc run {} {\n", (at) => `set value${at} [tool_query item${at} $argument${at}]`, "}"],
  "one namespace": ["namespace eval app {\n", (at) => `proc step${at} {name} {upvar 1 $name v; step${at >> 1} v}`, "}"],
  "one class": [
    "oo::class create Big {\n",
    (at) => `variable v${at}; method m${at} {} {my m${at >> 1}; set v${at}}`,
    "}",
  ],
  "one if": ["if 0 {} \\\n", (at) => `elseif {$argc == ${at}} {puts ${at}} \\`, "else {}"],
  imports: [
    "",
    (at) => `namespace eval a {namespace export p${at}; proc p${at} {} {}}; namespace import a::p${at}; p${at}`,
    "",
  ],
  suppressions: ["proc run {} {\n", (at) => `# tclscope-ignore\nputs $missing${at}`, "}"],
};

function growth(folder) {
  for (const [name, [head, line, tail]] of Object.entries(SHAPES)) {
    for (const count of [3000, 30_000]) {
      const path = join(folder, "shape.tcl");
      writeFileSync(path, `${head}${Array.from({ length: count }, (_, at) => `${line(at)}\n`).join("")}${tail}\n`);
      check(`${name}, ${count} commands`, path);
      rmSync(path);
    }
  }
}

function nesting(folder) {
  const path = join(folder, "nested.tcl");
  writeFileSync(path, `puts ${"[list ".repeat(200_000)}${"]".repeat(200_000)}\n`);
  check("200,000 nested brackets", path);
  rmSync(path);
}

const PARTS = { tcllib: () => check("tcllib", TCLLIB), editing, constraints, files, growth, nesting };
const folder = mkdtempSync(join(tmpdir(), "tclscope-"));
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[name](folder);
} finally {
  rmSync(folder, { recursive: true });
}
