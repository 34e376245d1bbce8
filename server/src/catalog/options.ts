import { PLAIN_ROLES } from "./roles";
import {
  availableNames,
  findByPrefix,
  isAvailable,
  type CommandSpec,
  type Parameter,
  type Reading,
  type TclVersion,
  type Word,
  type WordMeaning,
} from "./spec";

/** The words of a call, and what to hold them against. */
export interface Call {
  spec: CommandSpec;
  version: TclVersion;
  words: readonly Word[];
}

export const UNKNOWN_MEANING: WordMeaning = { name: "", role: PLAIN_ROLES.unknown };
const OPTION_MEANING: WordMeaning = { name: "option", role: PLAIN_ROLES.option };
const ANY_VALUE: Parameter = { name: "value", role: PLAIN_ROLES.value };

export function looksLikeOption(word: Word | undefined): boolean {
  return word?.literal !== undefined && !word.expand && /^-(-$|-?[A-Za-z_][\w:.-]*$)/.test(word.literal);
}

/** Gives word `at` the parameter's meaning, and checks it against the parameter's choices. */
export function assign({ words }: Call, reading: Reading, at: number, parameter: Parameter): void {
  reading.words[at] = parameter;
  const { literal, expand } = words[at];
  if (parameter.choices === undefined || literal === undefined || expand) return;
  if (parameter.choices.some((choice) => choice.startsWith(literal))) return;
  reading.problems.push({ kind: "unknown-keyword", word: at, candidates: parameter.choices });
}

/**
 * Reads the options from `start`, going no further than `limit`, and tells where they end.
 * A computed word counts as an option if `eager`, or if an option follows it.
 */
export function readOptions(call: Call, reading: Reading, start: number, limit: number, eager: boolean): number {
  const { spec, words } = call;
  let at = start;
  while (at < limit) {
    const word = words[at];
    let next = at;
    if (word.expand || word.literal === undefined) {
      const width = !word.expand && takesOnlyPairs(spec) ? 2 : 1;
      const follower = at + width < limit ? words[at + width].literal : undefined;
      if (at + width > limit || !(eager || word.expand || spec.options.has(follower ?? ""))) break;
      reading.exact = false;
      while (next < at + width) reading.words[next++] = UNKNOWN_MEANING;
    } else if (looksLikeOption(word) || spec.options.has(word.literal)) {
      next = readOption(call, reading, at, limit);
      if (word.literal === "--") return next;
    }
    if (next === at) break;
    at = next;
  }
  return at;
}

/** Reads the option at `at` with its value, and tells where it ends: at `at`, if its value is missing. */
export function readOption(call: Call, reading: Reading, at: number, limit: number): number {
  const { spec, version, words } = call;
  const name = words[at].literal ?? "";
  const option = findByPrefix(spec.options, name, version);
  const value = option === undefined ? guessValue(spec, at + 1 < limit ? words[at + 1] : undefined) : option.value;
  if (value !== undefined && at + 1 >= limit) return at;
  if (option === undefined) {
    if (!takesOnlyPairs(spec)) reading.exact = false;
    const candidates = availableNames(spec.options, version);
    if (!spec.openOptions) reading.problems.push({ kind: "unknown-option", word: at, candidates });
  } else if (!isAvailable(option, version)) {
    reading.problems.push({ kind: "version", word: at, name: option.name, since: option.since, until: option.until });
  }
  reading.words[at] = OPTION_MEANING;
  if (value === undefined) return at + 1;
  assign(call, reading, at + 1, value);
  return at + 2;
}

function guessValue(spec: CommandSpec, next: Word | undefined): Parameter | undefined {
  if (takesOnlyPairs(spec)) return ANY_VALUE;
  return spec.mixedOptions && next !== undefined && !looksLikeOption(next) ? ANY_VALUE : undefined;
}

function takesOnlyPairs(spec: CommandSpec): boolean {
  if (spec.mixedOptions) return false;
  for (const option of spec.options.values()) if (option.value === undefined) return false;
  return true;
}
