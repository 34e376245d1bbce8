/** Splits the text of a free-form `clock scan` into numbers, known words and signs. */
import { findAbbreviation } from "../zones/abbreviations";

/** A `digits` token is a number of six digits or more, such as 20050304. */
export type TokenKind =
  | "number"
  | "digits"
  | "month"
  | "weekday"
  | "halfDay"
  | "zone"
  | "summerZone"
  | "dst"
  | Unit
  | "next"
  | "ago"
  | "epoch"
  | "stardate"
  | "sign"
  | ":"
  | "/"
  | ","
  | "."
  | "unknown"
  | "end";

export type Unit = "months" | "days" | "seconds";

export interface Token {
  kind: TokenKind;
  /** The number; the hours east of a zone; the size of a unit; 1 or -1 for a sign; 12 for `pm`. */
  value: number;
  text: string;
  /** The offsets of its first and last characters, as errors show them: with the space before it. */
  first: number;
  last: number;
}

type Meaning = [kind: TokenKind, value: number];

const MONTHS = "january february march april may june july august september october november december";
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";

/** These may also be written with an s. */
const UNITS: Record<string, Meaning> = {
  year: ["months", 12],
  month: ["months", 1],
  fortnight: ["days", 14],
  week: ["days", 7],
  day: ["days", 1],
  hour: ["seconds", 3600],
  minute: ["seconds", 60],
  min: ["seconds", 60],
  second: ["seconds", 1],
  sec: ["seconds", 1],
};

const WORDS: Record<string, Meaning> = {
  am: ["halfDay", 0],
  "a.m.": ["halfDay", 0],
  pm: ["halfDay", 12],
  "p.m.": ["halfDay", 12],
  sept: ["month", 9],
  tues: ["weekday", 2],
  wednes: ["weekday", 3],
  thur: ["weekday", 4],
  thurs: ["weekday", 4],
  tomorrow: ["days", 1],
  yesterday: ["days", -1],
  today: ["days", 0],
  now: ["seconds", 0],
  last: ["number", -1],
  next: ["next", 0],
  ago: ["ago", 0],
  dst: ["dst", 0],
  epoch: ["epoch", 0],
  stardate: ["stardate", 0],
  "+": ["sign", 1],
  "-": ["sign", -1],
  ":": [":", 0],
  "/": ["/", 0],
  ",": [",", 0],
  ".": [".", 0],
};

/** The last token is `end`. Text in parentheses is a comment, and tclsh reads no further than the ASCII goes. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  const pattern = /[\t-\r ]*(\d+|[a-z][a-z.]*|[\0-\x7f]?)/iy;
  let first = 0;
  for (;;) {
    const written = pattern.exec(text)?.[1] ?? "";
    if (written === "(") {
      pattern.lastIndex = endOfComment(text, pattern.lastIndex);
      continue;
    }
    const [kind, value] = meaningOf(written.toLowerCase());
    tokens.push({ kind, value, text: written, first, last: pattern.lastIndex - (kind === "end" ? 0 : 1) });
    if (kind === "end") return tokens;
    first = pattern.lastIndex;
  }
}

function endOfComment(text: string, start: number): number {
  let position = start;
  for (let depth = 1; depth > 0 && position < text.length; position++) {
    if (text[position] === "(") depth++;
    else if (text[position] === ")") depth--;
  }
  return position;
}

function meaningOf(word: string): Meaning {
  if (word === "") return ["end", 0];
  if (/^\d/.test(word)) return [word.length >= 6 ? "digits" : "number", Number(word)];
  if (Object.hasOwn(WORDS, word)) return WORDS[word];
  const singular = word.replace(/(?<=.)s$/, "");
  if (Object.hasOwn(UNITS, singular)) return UNITS[singular];
  const month = indexOfName(MONTHS, word);
  if (month >= 0) return ["month", month + 1];
  const weekday = indexOfName(WEEKDAYS, word);
  if (weekday >= 0) return ["weekday", weekday];
  const zone = findAbbreviation(singular.length === 1 ? singular : word.replaceAll(".", ""));
  // In this form of scan tclsh drops the half hour of a zone such as IST.
  return zone === undefined ? ["unknown", 0] : [zone.isSummer ? "summerZone" : "zone", Math.trunc(zone.hours)];
}

/** A name may be cut to three letters, with or without a full stop. */
function indexOfName(names: string, word: string): number {
  const abbreviation = /^[a-z]{3}(?=\.?$)/.exec(word)?.[0];
  return names.split(" ").findIndex((name) => name === word || name.slice(0, 3) === abbreviation);
}
