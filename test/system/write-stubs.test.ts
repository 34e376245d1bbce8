import { resolve } from "node:path";
import { expect, test } from "vitest";
import { catalogFor, parseStubFile, usagesOf } from "../../server/src/catalog";
import { formatList } from "../../server/src/syntax/quoting";
import { EXPECT, TCLSH, outputOf } from "../support/real-tcl";

function stubsOf(shell: string[], tool: string) {
  const source = formatList(["source", resolve("tools/write-stubs.tcl")]);
  const lines = outputOf(shell, `${tool}\n${source}\ntclscope_stubs::write out\nputs [read [open out]]`);
  const stubs = parseStubFile(lines.join("\n"), "tool");
  expect(stubs.problems).toEqual([]);
  return stubs;
}

test("declares a tool's procs, ensembles, other commands and variables, and calls none", () => {
  const { commands, variables } = stubsOf(
    TCLSH,
    `proc place {cell {effort high} args} {exit 1}
     proc route {{first 1} second {options {}}} {exit 1}
     proc {odd[$name} {a:b?} {exit 1}
     proc {two words} {} {exit 1}
     interp alias {} report {} exit 1
     namespace eval db {proc open {} {}; proc hidden {} {}; namespace export o*; namespace ensemble create}
     set design top
     set limits(area) 1`,
  );
  expect([...commands.values()].flatMap((spec) => usagesOf(spec, "8.6"))).toEqual([
    "db subcommand ?arg ...?",
    "odd[$name a_b_",
    "place cell ?effort? ?arg ...?",
    "report ?arg ...?",
    "route first second ?options_?",
    "db::hidden",
    "db::open",
  ]);
  expect([...commands.get("db")!.subcommands.keys()]).toEqual(["open"]);
  expect([variables.get("design")?.array, variables.get("limits")?.array, variables.has("env")]).toEqual([
    false,
    true,
    false,
  ]);
});

test("in a tool without child interpreters, Tcl's commands keep their descriptions", () => {
  const stubs = stubsOf(EXPECT, "rename interp {}");
  const catalog = catalogFor({ stubs: [stubs] });
  expect(stubs.commands.has("if")).toBe(true);
  expect(["if", "spawn"].map((name) => catalog.lookup(name)?.origin.source)).toEqual(["tcl", "tool"]);
});
