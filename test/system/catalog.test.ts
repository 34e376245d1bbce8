// Holds the catalog's tables against the programs that they describe.
// With TCL_VERSION=8.5 or 9.0, it asks the tclsh and wish of that version, which must be on the PATH.
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import {
  TCL_VERSIONS,
  availableNames,
  catalogFor,
  isAvailable,
  type CommandSpec,
  type Dialect,
} from "../../server/src/catalog";
import { formatList } from "../../server/src/syntax/quoting";
import * as real from "../support/real-tcl";

const VERSION = TCL_VERSIONS.find((version) => version === (process.env.TCL_VERSION ?? "8.6"))!;
const [TCLSH, WISH] = [real.TCLSH, real.WISH].map((shell) => shell.map((word) => word.replace("8.6", VERSION)));
const { EXPECT, outputOf } = real;

const PRELUDE = formatList(["source", resolve("test-fixtures/catalog/probe.tcl")]);
const OTHER_PLATFORMS = ["console", "dde", "registry"];
/** Programs define these; the interpreter only calls them. */
const HOOKS = ["bgerror"];
/** Expect's name for the close of Tcl, and the main window. */
const INTERNAL = ["_close.pre_expect", "."];
/** What a command takes although its error message does not say so: in another mode, on macOS, or from old times. */
const NOT_IN_MESSAGE: Record<string, string[]> = {
  "clipboard append": ["--"],
  "font metrics": ["-displayof"],
  "interp limit": ["-milliseconds", "-seconds"],
  pack: ["after", "append", "before", "unpack"],
  tk_chooseDirectory: ["-command", "-message"],
  tk_getOpenFile: ["-command", "-message"],
  tk_getSaveFile: ["-command", "-message"],
  tk_messageBox: ["-command"],
  "zlib push": ["-limit"],
  "zlib stream": ["-header"],
};

/** Values that a command accepts, by the name of the parameter. The others get `.`: a window, a folder and a string. */
const SAMPLE_ARGUMENTS: Record<string, string> = {
  channel: "stdout",
  input: "stdin",
  output: "stdout",
  class: "oo::class",
  object: "oo::class",
  path: "child",
  seconds: "0",
  index: "0",
  event: "<Key>",
  command: "string",
};

const everySpec = (spec: CommandSpec): CommandSpec[] =>
  isAvailable(spec, VERSION) ? [spec, ...[...spec.subcommands.values()].flatMap(everySpec)] : [];

function ask(shell: string[], questions: string[][], setUp = ""): string[][] {
  const answers = outputOf(shell, [PRELUDE, setUp, ...questions.map(formatList)].join("\n"));
  expect(answers).toHaveLength(questions.length);
  return answers.map((line) => line.match(/\S+/g) ?? []);
}

/** For each command whose answer differs from its table: the names that only one of them has. */
function differences(specs: CommandSpec[], answers: string[][], part: "subcommands" | "options") {
  return specs.flatMap((spec, index) => {
    if (answers[index].length === 0) return [];
    const actual = [...answers[index], ...(NOT_IN_MESSAGE[spec.name] ?? [])];
    const declared = availableNames(spec[part], VERSION);
    const missing = actual.filter((name) => !declared.includes(name));
    const invented = declared.filter((name) => !actual.includes(name));
    return missing.length + invented.length === 0 ? [] : [`${spec.name}: missing ${missing}; invented ${invented}`];
  });
}

/** The command and the words that come before its options. */
function callUpToOptions(spec: CommandSpec): string[] {
  const { items } = spec.forms.find((form) => form.usage.includes("?options?")) ?? spec.forms[0];
  const before = items.slice(0, spec.mixedOptions ? undefined : items.findIndex((item) => item.type === "options"));
  const parameters = before.flatMap((item) => (item.type === "required" ? [item.parameter] : []));
  return [
    ...spec.name.split(" "),
    ...parameters.map(({ name, choices }) => choices?.[0] ?? SAMPLE_ARGUMENTS[name] ?? "."),
  ];
}

/** Each with its shell, and how many of its commands at least name their choices. */
const DIALECTS: [Dialect, string[], number][] = [
  ["tcl", TCLSH, VERSION === "8.5" ? 55 : 85],
  ["tk", WISH, VERSION === "8.5" ? 35 : 40],
  ["tcltest", TCLSH, 1],
];
if (VERSION === "8.6") DIALECTS.push(["expect", EXPECT, 30]);

describe.each(DIALECTS)("the tables of %s", (dialect, shell, leastAnswered) => {
  const catalog = catalogFor({ dialects: [dialect], version: VERSION });
  const commands = [...new Set(catalog.commands().map(([, spec]) => spec))].filter(
    (spec) => spec.origin.source === dialect && ![...OTHER_PLATFORMS, ...HOOKS].includes(spec.name),
  );
  const specs = commands.flatMap(everySpec);
  const packages = new Set(commands.flatMap((spec) => spec.package ?? []));
  const setUp = ["interp create child", ...[...packages].map((name) => `package require ${name}`)].join("\n");

  test("have every global command", () => {
    const names = outputOf(shell, "puts [join [info commands] \\n]");
    expect(names.length).toBeGreaterThan(85);
    expect(names.filter((name) => catalog.lookup(name) === undefined && !INTERNAL.includes(name))).toEqual([]);
  });

  test("invent no command", () => {
    // Each object has a `my` of its own.
    const names = commands.map((spec) => spec.name).filter((name) => name !== "oo::Helpers::my");
    const answers = ask(
      shell,
      names.map((name) => ["exists", name]),
      setUp,
    );
    expect(names.filter((_, index) => answers[index][0] !== "1")).toEqual([]);
  });

  test("have the subcommands and options that error messages name", () => {
    const ensembles = specs.filter((spec) => spec.subcommands.size > 0 && !spec.name.startsWith("oo::"));
    const subcommands = ask(
      shell,
      ensembles.map((spec) => ["choices", ...spec.name.split(" "), "zzz"]),
      setUp,
    );
    const optioned = specs.filter((spec) => availableNames(spec.options, VERSION).length > 0 && !spec.openOptions);
    const options = ask(
      shell,
      optioned.map((spec) => ["choices", ...callUpToOptions(spec), "-zzz"]),
      setUp,
    );
    const named = options.map((choices) => (choices.every((choice) => choice.startsWith("-")) ? choices : []));
    expect([...differences(ensembles, subcommands, "subcommands"), ...differences(optioned, named, "options")]).toEqual(
      [],
    );
    expect([...subcommands, ...named].filter((choices) => choices.length > 0).length).toBeGreaterThanOrEqual(
      leastAnswered,
    );
  });
});

test("each widget has the options that it lists itself", () => {
  const specs = catalogFor({ dialects: ["tk"], version: VERSION })
    .commands()
    .map(([, spec]) => spec);
  const widgets = specs.filter((spec) => spec.forms[0]?.usage === "pathName ?options?");
  const answers = ask(
    WISH,
    widgets.map((spec) => ["widgetOptions", spec.name]),
  );
  expect(answers.filter((options) => options.length > 0).length).toBeGreaterThan(50);
  expect(differences(widgets, answers, "options")).toEqual([]);
});

test("each widget has the subcommands that it names itself", () => {
  const commands = catalogFor({ dialects: ["tk"], version: VERSION }).commands();
  const questions = commands.flatMap(([creator, { instance }]) =>
    (instance === undefined ? [] : everySpec(instance))
      .filter((spec) => spec.subcommands.size > 0)
      .map((spec) => ({ creator, spec: { ...spec, name: spec.name.replace("pathName", creator) } })),
  );
  const answers = ask(
    WISH,
    questions.map(({ spec }) => ["widgetSubcommands", ...spec.name.split(" ")]),
  );
  expect(answers.filter((names) => names.length > 0).length).toBeGreaterThan(60);
  const specs = questions.map(({ spec }) => spec);
  expect(differences(specs, answers, "subcommands")).toEqual([]);
});
