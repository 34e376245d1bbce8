// string is.
import { parseList } from "../../../syntax/list";
import { ArgumentsError } from "../../completion";
import type { Interp } from "../../interp";
import { asList } from "../../values/lists";
import { asInteger, asNumber, parseBooleanWord, type Integer } from "../../values/numbers";
import { isEmpty, stringOf, type Value } from "../../values/value";
import { choose } from "../options";
import type { Row } from "../table";
import { CharacterClass, SPACES, WORD_CHARACTERS, characterClass } from "./characters";

/** Gives nothing if the value, which is not empty, is of the class; or else what `-failindex` reports. */
type Check = (value: Value) => number | undefined;

const INTEGER_DIGITS = String.raw`0x[\da-f]+|0b[01]+|0o[0-7]+|0[0-7]*|[1-9]\d*`;
const FLOAT_DIGITS = String.raw`(?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?|\d+e[-+]?\d+|inf(?:inity)?|nan(?:\( *(?:[\da-f] *){1,13}\))?`;
const INTEGER_START = new RegExp(String.raw`^[\t-\r ]*[-+]?(?:${INTEGER_DIGITS})[\t-\r ]*`, "i");
const NUMBER_START = new RegExp(String.raw`^[\t-\r ]*[-+]?(?:${FLOAT_DIGITS}|${INTEGER_DIGITS})[\t-\r ]*`, "i");
const OUT_OF_RANGE = -1;

function allOf(members: CharacterClass): Check {
  return (value) => {
    const text = stringOf(value);
    const end = members.skip(text, 0);
    return end === text.length ? undefined : end;
  };
}

function lengthOfStart(start: RegExp, value: Value): number {
  return start.exec(stringOf(value))?.[0].length ?? 0;
}

function integerWhere(fits: (integer: Integer) => boolean): Check {
  return (value) => {
    const integer = asInteger(value);
    if (integer === undefined) return lengthOfStart(INTEGER_START, value);
    return fits(integer) ? undefined : OUT_OF_RANGE;
  };
}

/** Of the numbers, only 0 and 1 count as booleans here. */
function booleanAmong(...accepted: (boolean | undefined)[]): Check {
  return (value) => {
    const text = stringOf(value);
    return accepted.includes(text === "0" || text === "1" ? text === "1" : parseBooleanWord(text)) ? undefined : 0;
  };
}

function checkList(value: Value): number | undefined {
  if (asList(value) !== undefined) return undefined;
  const text = stringOf(value);
  const afterGoodElements = parseList(text).elements.at(-1)?.end ?? 0;
  return afterGoodElements + text.slice(afterGoodElements).search(/[^\t-\r ]/);
}

const CHECKS = new Map<string, Check>([
  ["alnum", allOf(characterClass("alnum"))],
  ["alpha", allOf(characterClass("alpha"))],
  ["ascii", allOf(characterClass("ascii"))],
  ["control", allOf(characterClass("cntrl"))],
  ["boolean", booleanAmong(true, false)],
  ["digit", allOf(characterClass("digit"))],
  ["double", (value) => (asNumber(value) === undefined ? lengthOfStart(NUMBER_START, value) : undefined)],
  ["entier", integerWhere(() => true)],
  ["false", booleanAmong(false)],
  ["graph", allOf(characterClass("graph"))],
  ["integer", integerWhere((integer) => typeof integer === "number" && Math.abs(integer) < 2 ** 32)],
  ["list", checkList],
  ["lower", allOf(characterClass("lower"))],
  ["print", allOf(new CharacterClass(String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Z}`))],
  ["punct", allOf(characterClass("punct"))],
  ["space", allOf(SPACES)],
  ["true", booleanAmong(true)],
  ["upper", allOf(characterClass("upper"))],
  ["wideinteger", integerWhere((integer) => Math.abs(Number(BigInt(integer) / 2n ** 32n)) < 2 ** 32)],
  ["wordchar", allOf(WORD_CHARACTERS)],
  ["xdigit", allOf(characterClass("xdigit"))],
]);
const CLASS_NAMES = [...CHECKS.keys()];
const OPTIONS = ["-strict", "-failindex"] as const;
const OPTIONS_USAGE = "?-strict? ?-failindex var? str";

function is(interp: Interp, className: Value, ...words: Value[]): Value {
  const check = CHECKS.get(stringOf(className)) ?? (CHECKS.get(choose(className, CLASS_NAMES, "class")) as Check);
  const last = words.length - 1;
  let strict = false;
  let failVariable: Value | undefined;
  for (let at = 0; at < last; at++) {
    if (words[at] === "-strict" || choose(words[at], OPTIONS) === "-strict") strict = true;
    else if (++at < last) failVariable = words[at];
    else throw new ArgumentsError(`${choose(className, CLASS_NAMES)} ${OPTIONS_USAGE}`);
  }
  const emptyFailure = strict && check !== checkList ? 0 : undefined;
  const failure = isEmpty(words[last]) ? emptyFailure : check(words[last]);
  if (failure === undefined) return 1;
  if (failVariable !== undefined) interp.setVariable(failVariable, failure);
  return 0;
}

export const isRow: Row = { usage: `class ${OPTIONS_USAGE}`, run: is };
