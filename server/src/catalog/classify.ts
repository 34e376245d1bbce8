import type { CommandNode } from "../syntax/tree";
import type { Catalog } from "./catalog";
import { readExpect, readIf, readSwitch, readTry } from "./control-grammars";
import { readArguments } from "./forms";
import { UNKNOWN_MEANING, type Call } from "./options";
import { PLAIN_ROLES } from "./roles";
import {
  availableNames,
  findByPrefix,
  isAvailable,
  type CallProblem,
  type CommandSpec,
  type Reading,
  type TclVersion,
  type Word,
  type WordMeaning,
} from "./spec";

export interface Classification extends Reading {
  /** The command, or the innermost subcommand that the words name. */
  spec: CommandSpec;
  /** The index of the first word after the name of `spec`. */
  firstArgument: number;
}

const COMMAND_MEANING: WordMeaning = { name: "command", role: PLAIN_ROLES.command };
const SUBCOMMAND_MEANING: WordMeaning = { name: "subcommand", role: PLAIN_ROLES.subcommand };
const CONTROL_GRAMMARS = { if: readIf, try: readTry, switch: readSwitch, expect: readExpect };

/** Tells what each word of a command is for; nothing, if the catalog does not know the command. */
export function classifyCommand(
  catalog: Catalog,
  { words }: Pick<CommandNode, "words">,
  vocabulary?: string,
): Classification | undefined {
  const [{ literal, expand }] = words;
  const spec = literal === undefined || expand ? undefined : catalog.lookup(literal, vocabulary);
  return spec === undefined ? undefined : classifyWords(catalog, spec, words);
}

/** As `classifyCommand`, for a caller that has resolved the first word itself, through an alias or an import. */
export function classifyWords(catalog: Catalog, spec: CommandSpec, words: readonly Word[]): Classification {
  const meanings = words.map((_, index) => (index === 0 ? COMMAND_MEANING : UNKNOWN_MEANING));
  const result: Classification = { spec, firstArgument: 1, words: meanings, problems: [], exact: true };
  enter(catalog, result, spec, words, 1);
  return result;
}

/** Goes on with `spec`, whose name is the word before `start`. */
function enter(
  catalog: Catalog,
  result: Classification,
  spec: CommandSpec,
  words: readonly Word[],
  start: number,
): void {
  const { version } = catalog;
  result.spec = spec;
  result.firstArgument = start;
  if (!isAvailable(spec, version) && !result.problems.some((problem) => problem.kind === "version")) {
    result.problems.push({ kind: "version", word: start - 1, name: spec.name, since: spec.since, until: spec.until });
  }
  const next: Word | undefined = words[start];
  const name = next?.expand ? undefined : next?.literal;
  const subcommand = name === undefined ? undefined : findSubcommand(spec, name, version);
  const call: Call = { spec, version, words };
  if (subcommand !== undefined) {
    result.words[start] = SUBCOMMAND_MEANING;
    enter(catalog, result, subcommand, words, start + 1);
  } else if (spec.forms.length === 0) {
    rejectSubcommand(call, result, start);
  } else if (spec.grammar === "define" && words.length > start + 2) {
    result.words[start] = { name: "name", role: PLAIN_ROLES["command-name"] };
    readDefinition(catalog, result, spec.name, words, start + 1);
  } else if (spec.grammar === "modifier" && words.length > start + 1) {
    readDefinition(catalog, result, spec.name.slice(0, spec.name.lastIndexOf("::")), words, start);
  } else if (spec.grammar !== undefined && spec.grammar !== "define" && spec.grammar !== "modifier") {
    if (words.some((word) => word.expand)) result.exact = false;
    CONTROL_GRAMMARS[spec.grammar](call, result, start);
  } else {
    // A computed word may yet be a subcommand, with arguments and options of its own.
    const mayBeSubcommand = spec.subcommands.size > 0 && next !== undefined && name === undefined;
    if (mayBeSubcommand) result.exact = false;
    readArguments(call, result, start);
    if (mayBeSubcommand) result.problems = result.problems.filter((problem) => !fitsSubcommand(call, problem));
  }
}

function fitsSubcommand({ spec, words }: Call, { kind, word }: CallProblem): boolean {
  const option = kind === "unknown-option" ? words[word].literal : undefined;
  return option !== undefined && [...spec.subcommands.values()].some(({ options }) => options.has(option));
}

/** An object takes methods beyond those listed, so there an abbreviation proves nothing. */
function findSubcommand(spec: CommandSpec, name: string, version: TclVersion): CommandSpec | undefined {
  if (spec.subcommands.size === 0) return undefined;
  const exact = spec.subcommands.get(name);
  if (exact !== undefined || spec.forms.some((form) => /^(method|subcommand)\b/.test(form.usage))) return exact;
  return findByPrefix(spec.subcommands, name, version);
}

function rejectSubcommand({ spec, version, words }: Call, result: Classification, at: number): void {
  if (at >= words.length) {
    result.problems.push({ kind: "too-few", word: at - 1 });
    return;
  }
  result.words[at] = SUBCOMMAND_MEANING;
  if (words[at].literal === undefined || words[at].expand) result.exact = false;
  else
    result.problems.push({
      kind: "unknown-subcommand",
      word: at,
      candidates: availableNames(spec.subcommands, version),
    });
}

/** In `oo::define Name method …` and `public method …`, the words from `at` are one command of a definition. */
function readDefinition(
  catalog: Catalog,
  result: Classification,
  vocabulary: string,
  words: readonly Word[],
  at: number,
): void {
  const { literal } = words[at];
  const known = literal !== undefined && !words[at].expand && !words[at - 1].expand;
  const spec = known ? catalog.lookup(`${vocabulary}::${literal}`) : undefined;
  result.words[at] = SUBCOMMAND_MEANING;
  if (spec === undefined || spec.grammar === "modifier") result.exact = false;
  else enter(catalog, result, spec, words, at + 1);
}
