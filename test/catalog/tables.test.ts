import { describe, expect, test } from "vitest";
import { DIALECTS, catalogFor, detectDialects, type CommandSpec } from "../../server/src/catalog";
import { tablesOf } from "../../server/src/catalog/dialects";

const withSubcommands = (spec: CommandSpec): CommandSpec[] => [
  spec,
  ...[...spec.subcommands.values(), ...(spec.instance?.subcommands.values() ?? [])].flatMap(withSubcommands),
];

describe.each(DIALECTS)("the tables of %s", (dialect) => {
  test("have no mistake", () => {
    expect(tablesOf(dialect).flatMap((table) => table.problems)).toEqual([]);
  });

  test("describe each command in a sentence", () => {
    const specs = tablesOf(dialect).flatMap((table) => [...table.commands.values()].flatMap(withSubcommands));
    expect(specs.length).toBeGreaterThan(10);
    expect(specs.filter((spec) => !/^[A-Z].*\.$/.test(spec.summary)).map((spec) => spec.name)).toEqual([]);
  });
});

test.each([
  ["a.tcl", "puts hello", []],
  ["TOP.XDC", "", ["xdc"]],
  ["a.upf", "", ["upf"]],
  ["a.test", "", ["tcltest"]],
  ["login", "#!/usr/bin/expect -f\n", ["expect"]],
  ["gui", '#!/bin/sh\n# restart \\\nexec wish "$0" "$@"\n', ["tk"]],
  ["tool", "#!/usr/bin/tclsh\n# I wish this were shorter\n", []],
  ["a.tcl", "package require -exact Tk 8.6\npackage require snit", ["tk", "snit"]],
  ["a.tcl", "  # package require Tk", []],
])("the dialects of %s with %j", (path, text, dialects) => {
  expect(detectDialects(path, text)).toEqual(["tcl", ...dialects]);
});

test("a dialect brings those that it includes, and no others", () => {
  const catalog = catalogFor({ dialects: ["xdc"] });
  expect(catalog.lookup("create_clock")?.origin.source).toBe("sdc");
  expect(catalog.lookup("set_property")?.origin.source).toBe("xdc");
  expect(catalog.lookup("button")).toBeUndefined();
});

test("Expect's send wins over Tk's", () => {
  expect(catalogFor({ dialects: ["expect", "tk"] }).lookup("send")?.origin.source).toBe("expect");
});

test.each([
  ["8.5", ["case"]],
  ["8.6", ["case", "lmap", "try"]],
  ["9.0", ["lmap", "lpop", "timerate", "try"]],
] as const)("the commands of Tcl %s", (version, expected) => {
  const names = new Map(catalogFor({ version }).commands());
  expect(["case", "lmap", "lpop", "timerate", "try"].filter((name) => names.has(name))).toEqual(expected);
});
