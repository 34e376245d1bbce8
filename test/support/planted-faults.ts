// Plants faults in correct Tcl. Places are chosen with the catalog alone, so the analysis has no say in them.
import { catalogFor, detectDialects, nestedCode, walkCommands } from "../../server/src/catalog";
import { parseExpression } from "../../server/src/syntax/expression";
import type { Part } from "../../server/src/syntax/tree";
import { seededRandom } from "./seeded-random";

export const KINDS = ["variable", "command", "subcommand", "argument"];

/** The places in a file where a name can be misspelt or an argument added. */
function sitesIn(path: string, text: string) {
  const sites = [];
  const add = (kind, start, end) => sites.push({ kind, path, start, end });
  const addVariables = (parts: Part[]) => {
    for (const part of parts) {
      if (part.type === "variable") add("variable", part.nameStart, part.nameStart + part.name.length);
    }
  };
  const fixedCounts = new Map();
  for (const [, name, parameters] of text.matchAll(/^\s*proc (?:\S*::)?(\S+) +\{([\w ]*)\}/gm)) {
    const isFixed = !fixedCounts.has(name) && !/\bargs\b/.test(parameters);
    fixedCounts.set(name, isFixed ? (parameters.match(/\w+/g) ?? []).length : undefined);
  }
  walkCommands(text, catalogFor({ dialects: detectDialects(path, text) }), ({ command, classification }) => {
    const { words } = command;
    if (words[0].literal === "if" && words[1]?.literal?.trim() === "0") return false;
    for (const word of words) addVariables(word.parts);
    if (words[0].literal !== undefined) add("command", words[0].contentStart, words[0].contentEnd);
    if (classification?.words[1]?.role.kind === "subcommand") add("subcommand", words[1].start, words[1].end);
    const forms = classification?.spec.forms.map(({ maximum }) => maximum);
    const most = forms ? Math.max(...forms) + classification.firstArgument : fixedCounts.get(words[0].literal) + 1;
    if (words.length === most && !words.some((word) => word.expand)) add("argument", command.end, command.end);
    for (const code of classification ? nestedCode(text, words, classification) : []) {
      if (code.role.kind !== "expression") continue;
      for (const operand of parseExpression(text, code.start, code.end).operands) addVariables(operand.parts);
    }
    return true;
  });
  return sites.filter(
    ({ kind, start, end }) => kind === "argument" || /^(\S*::)?[A-Za-z_]\w{2,}$/.test(text.slice(start, end)),
  );
}

/** Swaps, drops, doubles or replaces one letter in the last part of a name. */
function misspell(name: string, random): string {
  const first = name.lastIndexOf(":") + 1;
  const at = first + random(name.length - first - 1);
  const [before, letter, next, after] = [name.slice(0, at), name[at], name[at + 1], name.slice(at + 2)];
  const stranger = String.fromCharCode(97 + random(26));
  return before + [next + letter, letter, letter + next + next, letter + stranger][random(4)] + after;
}

/** Plants `count` faults of each kind, evenly over all places. Gives the new texts, and the faults with their lines. */
export function plantFaults(files: Map<string, string>, count: number, seed: number) {
  const random = seededRandom(seed);
  // Generated tables would otherwise get a third of all faults.
  const sites = [...files].flatMap(([path, text]) => (text.length > 2 ** 20 ? [] : sitesIn(path, text)));
  const faults = [];
  for (const kind of KINDS) {
    const pool = sites.filter((site) => site.kind === kind);
    while (faults.filter((fault) => fault.kind === kind).length < count) {
      const site = pool[random(pool.length)];
      const text = files.get(site.path)!;
      const original = text.slice(site.start, site.end);
      const replacement = kind === "argument" ? " extra" : misspell(original, random);
      const line = text.slice(0, site.start).split("\n").length;
      const isCrowded = faults.some((other) => other.path === site.path && Math.abs(other.line - line) < 10);
      const isNoFault =
        kind === "subcommand"
          ? original.startsWith(replacement)
          : new RegExp(`\\b${replacement.replace(/.*:/, "")}\\b`).test(text);
      if (!isCrowded && (kind === "argument" || !isNoFault)) faults.push({ ...site, line, replacement });
    }
  }
  const planted = new Map(files);
  for (const { path, start, end, replacement } of faults.toSorted((first, second) => second.start - first.start)) {
    planted.set(path, planted.get(path)!.slice(0, start) + replacement + planted.get(path)!.slice(end));
  }
  return { planted, faults };
}
