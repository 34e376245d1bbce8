// Reads the commands whose words follow a grammar of their own.
import { assign, readOptions, type Call } from "./options";
import { PLAIN_ROLES, SCRIPT_ROLE, type Role } from "./roles";
import type { Parameter, Reading, Word, WordMeaning } from "./spec";

const KEYWORD: WordMeaning = { name: "keyword", role: PLAIN_ROLES.keyword };
const CONDITION: Parameter = { name: "condition", role: PLAIN_ROLES.expression };
const BODY: Parameter = { name: "body", role: SCRIPT_ROLE };
const PATTERN: Parameter = { name: "pattern", role: PLAIN_ROLES.value };
const REGEXP: Parameter = { name: "pattern", role: PLAIN_ROLES.regexp };
const VARIABLES: Parameter = { name: "variableList", role: PLAIN_ROLES["variable-list"] };
const TRY_CLAUSES = new Map<string, Parameter[]>([
  ["on", [{ name: "code", role: PLAIN_ROLES.value }, VARIABLES, BODY]],
  ["trap", [PATTERN, VARIABLES, BODY]],
  ["finally", [BODY]],
]);

/** Steps through the words, and stops at a `{*}`, after which nothing can be told. */
class Cursor {
  constructor(
    private readonly call: Call,
    private readonly reading: Reading,
    public at: number,
  ) {}

  get done(): boolean {
    return this.at >= this.call.words.length || this.call.words[this.at].expand;
  }

  get literal(): string | undefined {
    return this.done ? undefined : this.call.words[this.at].literal;
  }

  take(...parameters: Parameter[]): boolean {
    for (const parameter of parameters) {
      if (this.done) {
        if (this.at >= this.call.words.length) this.reading.problems.push({ kind: "too-few", word: this.at - 1 });
        return false;
      }
      assign(this.call, this.reading, this.at++, parameter);
    }
    return true;
  }

  skip(keyword: string): boolean {
    if (this.literal !== keyword) return false;
    this.reading.words[this.at++] = KEYWORD;
    return true;
  }

  /** Reports the word at the cursor, which should have been one of the keywords, or absent if there are none. */
  reject(candidates: string[]): void {
    if (this.done) return;
    if (candidates.length === 0) this.reading.problems.push({ kind: "too-many", word: this.at });
    else if (this.literal === undefined) this.reading.exact = false;
    else this.reading.problems.push({ kind: "unknown-keyword", word: this.at, candidates });
  }
}

export function readIf(call: Call, reading: Reading, start: number): void {
  const cursor = new Cursor(call, reading, start);
  do {
    if (!cursor.take(CONDITION)) return;
    cursor.skip("then");
    if (!cursor.take(BODY)) return;
  } while (cursor.skip("elseif"));
  if (cursor.done) return;
  if (!cursor.skip("else") && cursor.at < call.words.length - 1) cursor.reject(["elseif", "else"]);
  else if (cursor.take(BODY)) cursor.reject([]);
}

export function readTry(call: Call, reading: Reading, start: number): void {
  const cursor = new Cursor(call, reading, start);
  if (!cursor.take(BODY)) return;
  while (!cursor.done) {
    const written = cursor.literal;
    const clause = written ? [...TRY_CLAUSES].find(([keyword]) => keyword.startsWith(written)) : undefined;
    if (written === undefined || clause === undefined) return cursor.reject([...TRY_CLAUSES.keys()]);
    cursor.skip(written);
    if (!cursor.take(...clause[1])) return;
    if (clause[0] === "finally") return cursor.reject([]);
    if (call.words[cursor.at - 1].literal === "-") reading.words[cursor.at - 1] = KEYWORD;
  }
}

export function readSwitch(call: Call, reading: Reading, start: number): void {
  const { words } = call;
  let end = readOptions(call, reading, start, words.length - 2, false);
  // In `switch $mode $value {…}`, only the count shows that the first word is an option.
  if (words.length - end === 3 && words[end].literal === undefined && words[end + 1].literal === undefined) {
    end = readOptions(call, reading, end, words.length - 2, true);
  }
  const regexp = words.slice(start, end).some(({ literal }) => literal?.startsWith("-r"));
  const cursor = new Cursor(call, reading, end);
  if (!cursor.take({ name: "string", role: PLAIN_ROLES.value })) return;
  if (cursor.at === words.length - 1) {
    const role: Role = { kind: "arms", style: "switch", regexp };
    cursor.take({ name: "arms", role });
    return;
  }
  do {
    const isDefault = cursor.literal === "default" && cursor.at === words.length - 2;
    if (!cursor.take(regexp && !isDefault ? REGEXP : PATTERN)) return;
  } while ((cursor.skip("-") || cursor.take(BODY)) && !cursor.done);
}

export function readExpect(call: Call, reading: Reading, start: number): void {
  const { words } = call;
  const last = words.length - 1;
  const alone = last === start || (last === start + 1 && words[start].literal === "-brace");
  // Expect takes a lone word for a list of arms if a line ends in it before anything else.
  if (alone && (last > start || /^[ \t\r]*\n/.test(words[last].literal ?? ""))) {
    reading.words[last] = { name: "arms", role: { kind: "arms", style: "expect" } };
  } else {
    readExpectArms(words, start).forEach((meaning, offset) => (reading.words[start + offset] = meaning));
  }
}

/** The meanings of the words from `start`, which are flags, patterns and bodies of `expect` or `interact`. */
export function readExpectArms(words: readonly Word[], start: number): WordMeaning[] {
  const meanings: WordMeaning[] = [];
  let next: "flag" | "value" | "pattern" | "regexp" | "body" = "flag";
  for (const { literal = "", expand } of words.slice(start)) {
    if (expand) break;
    if (next === "flag" && /^-(-|[a-z]+)$/.test(literal)) {
      meanings.push({ name: "option", role: PLAIN_ROLES.option });
      if (/^-(i|u|input|output|timeout)$/.test(literal)) next = "value";
      else if (/^-(-|gl|ex)/.test(literal)) next = "pattern";
      else if (/^-re(g|$)/.test(literal)) next = "regexp";
    } else if (next === "value" || next === "body") {
      // The `timeout` of `interact` has a number of seconds before its body.
      const seconds: boolean = next === "body" && /^\d+$/.test(literal);
      meanings.push(next === "body" && !seconds ? BODY : { name: "value", role: PLAIN_ROLES.value });
      next = seconds ? "body" : "flag";
    } else {
      meanings.push(next === "regexp" ? REGEXP : PATTERN);
      next = "body";
    }
  }
  return meanings;
}
