// `glob`.
import { TclError } from "../completion";
import { escapePattern } from "../files/glob-pattern";
import { findMatches } from "../files/glob-search";
import { TypeFilter } from "../files/glob-types";
import { IS_WINDOWS } from "../files/path-syntax";
import type { Interp } from "../interp";
import { TclList, stringOf, type Value } from "../values/value";
import { choose } from "./options";
import type { CommandSet } from "./table";

const OPTIONS = ["-directory", "-join", "-nocomplain", "-path", "-tails", "-types", "--"] as const;
type Option = (typeof OPTIONS)[number];

function badCombination(message: string): TclError {
  return new TclError(message, ["TCL", "OPERATION", "GLOB", "BADOPTIONCOMBINATION"]);
}

function checkStart(option: "-directory" | "-path", options: Map<Option, string>): void {
  if (options.has(option)) throw badCombination(`"${option}" may only be used once`);
  if (options.has("-path")) throw badCombination('"-directory" cannot be used with "-path"');
  // The misspelling is tclsh's.
  if (options.has("-directory")) throw badCombination('"-path" cannot be used with "-dictionary"');
}

/** Takes the options off the front of the words. */
export function takeGlobOptions(words: string[]): Map<Option, string> {
  const options = new Map<Option, string>();
  while (words[0]?.startsWith("-") && !options.has("--")) {
    const option = choose(words.shift()!, OPTIONS);
    const isStart = option === "-directory" || option === "-path";
    const value = isStart || option === "-types" ? words.shift() : "";
    if (value === undefined) throw new TclError(`missing argument to "${option}"`, ["TCL", "ARGUMENT", "MISSING"]);
    if (isStart) checkStart(option, options);
    options.set(option, value);
  }
  if (options.has("-tails") && !options.has("-directory") && !options.has("-path")) {
    throw badCombination('"-tails" must be used with either "-directory" or "-path"');
  }
  return options;
}

/** The value of -path is a directory, and then text that every name starts with. */
function splitPrefix(path: string): { directory: string; prefix: string } {
  const end = Math.max(path.lastIndexOf("/"), IS_WINDOWS ? path.lastIndexOf("\\") : -1) + 1;
  return { directory: path.slice(0, end), prefix: escapePattern(path.slice(end)) };
}

export function noMatches(patterns: string[]): TclError {
  const message = `no files matched glob pattern${patterns.length === 1 ? "" : "s"} "${patterns.join(" ")}"`;
  return new TclError(message, ["TCL", "OPERATION", "GLOB", "NOMATCH"]);
}

function glob(_interp: Interp, ...values: Value[]): Value {
  const words = values.map(stringOf);
  const options = takeGlobOptions(words);
  const path = options.get("-path");
  const { directory, prefix } =
    path === undefined ? { directory: options.get("-directory"), prefix: "" } : splitPrefix(path);
  const types = new TypeFilter(options.get("-types") ?? "");
  const patterns = options.has("-join") ? [words.join("/")] : words;
  const names = patterns.flatMap((pattern) =>
    findMatches(prefix + pattern, { directory, tails: options.has("-tails"), types }),
  );
  if (names.length === 0 && !options.has("-nocomplain")) throw noMatches(patterns);
  return new TclList(names);
}

export const GLOB_COMMANDS: CommandSet = { commands: { glob: { usage: "?switches? ?pattern ...?", run: glob } } };
