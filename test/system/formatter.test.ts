// Formats a copy of Debian's tcllib and Tk library, and has tclsh compare each file with its original.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { expect, test } from "vitest";
import { findTclFiles } from "../../server/src/analysis/files/discovery";
import { formatList } from "../../server/src/syntax/quoting";
import { TCLSCOPE } from "../support/language-client.mjs";
import { TCLSH, outputOf } from "../support/real-tcl";
import { temporaryFolder } from "../support/temporary-folder";

const LIBRARIES = "/usr/share/tcltk";

function compare(pairs: string[][]): boolean[] {
  const calls = [
    ["source", resolve("test-fixtures/format/compare.tcl")],
    ...pairs.map((pair) => ["compareFiles", ...pair]),
  ];
  return outputOf(TCLSH, calls.map(formatList).join("\n")).map((answer) => answer === "1");
}

const fmt = (...argumentList: string[]) =>
  spawnSync(process.execPath, [TCLSCOPE, "fmt", ...argumentList], { encoding: "utf8" });

test.each([
  ["proc p {} {a $b\nc}", "proc p {} {\n  a  $b\n  c\n}", true],
  ["proc p {} {a $b\nc}", "proc p {} {a $b c}", false],
  ["proc p {} {set a {b c}}", "proc p {} {set a {b  c}}", false],
  ["if {$a < [b]} {}", "if {$a > [b]} {}", false],
  ["switch y {y - z {a}}", "switch y {y z {a}}", false],
])("to tclsh, %j and %j are the same: %s", (original, changed, same) => {
  const root = temporaryFolder({ original, changed });
  expect(compare([[join(root, "original"), join(root, "changed")]])).toEqual([same]);
});

test("formatting the libraries changes no meaning, and a second pass changes nothing", { timeout: 300_000 }, () => {
  const copy = temporaryFolder({ "tclscope.json": '{"dialects": ["tk"]}' });
  const originals = findTclFiles(LIBRARIES).files.filter((path) => /^(tcllib|tk8)/.test(relative(LIBRARIES, path)));
  const pairs = originals.map((path) => [path, join(copy, relative(LIBRARIES, path))]);
  for (const [original, copied] of pairs) cpSync(original, copied, { dereference: true });

  expect(fmt(copy)).toMatchObject({ status: 0, stderr: "" });
  expect(fmt("--check", copy)).toMatchObject({ status: 0, stdout: "" });

  const changed = pairs.filter(([original, copied]) => !readFileSync(original).equals(readFileSync(copied)));
  const verdicts = compare(changed);
  expect(changed.length).toBeGreaterThan(500);
  expect(changed.filter((_, index) => !verdicts[index])).toEqual([]);
});
