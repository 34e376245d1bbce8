import { isAlphanumeric, isDigit, type Scanner } from "./scanner";
import type { ClassName, Constraint } from "./tree";

export type Escape =
  | { kind: "character"; code: number }
  | { kind: "class"; name: ClassName; negated: boolean }
  | { kind: "constraint"; constraint: Constraint }
  | { kind: "backReference"; index: number };

const CHARACTERS: Record<string, number> = { a: 7, b: 8, B: 92, e: 27, f: 12, n: 10, r: 13, t: 9, v: 11 };
const CLASSES: Record<string, ClassName> = { d: "digit", s: "space", w: "word" };
const HEXADECIMAL_LENGTHS: Record<string, number> = { x: 2, u: 4, U: 8 };
const CONSTRAINTS: Record<string, Constraint> = {
  A: "textStart",
  Z: "textEnd",
  m: "wordStart",
  M: "wordEnd",
  y: "wordEdge",
  Y: "notWordEdge",
};
const REPLACEMENT_CHARACTER = 0xfffd;

/** Reads what follows a backslash in an advanced regular expression. */
export function readEscape(scanner: Scanner): Escape {
  if (scanner.atEnd()) scanner.fail("REG_EESCAPE");
  const letter = scanner.next();
  if (!isAlphanumeric(letter)) return { kind: "character", code: letter.charCodeAt(0) };
  scanner.note("REG_UNONPOSIX");
  if (letter === "a" || letter === "e") scanner.note("REG_ULOCALE");
  if (letter === "c" || letter === "e" || letter === "x") scanner.note("REG_UUNPORT");
  if (letter in CHARACTERS) return { kind: "character", code: CHARACTERS[letter] };
  if (letter in CONSTRAINTS) return { kind: "constraint", constraint: CONSTRAINTS[letter] };
  const lowerCase = letter.toLowerCase();
  if (lowerCase in CLASSES) {
    scanner.note("REG_ULOCALE");
    return { kind: "class", name: CLASSES[lowerCase], negated: letter !== lowerCase };
  }
  if (letter in HEXADECIMAL_LENGTHS) {
    const code = readNumber(scanner, 16, HEXADECIMAL_LENGTHS[letter], 0x10ffff);
    return { kind: "character", code: code > 0xffff ? REPLACEMENT_CHARACTER : code };
  }
  if (letter === "c" && !scanner.atEnd()) return { kind: "character", code: scanner.next().charCodeAt(0) & 0x1f };
  if (!isDigit(letter)) scanner.fail("REG_EESCAPE");
  scanner.offset--;
  return readNumericEscape(scanner);
}

/** One digit is a back reference. More are one only if there is such a group, and otherwise are octal. */
function readNumericEscape(scanner: Scanner): Escape {
  const start = scanner.offset;
  if (scanner.peek() !== "0") {
    const index = readNumber(scanner, 10, Infinity, Infinity);
    if (scanner.offset === start + 1 || index <= scanner.groupCount) return { kind: "backReference", index };
    scanner.offset = start;
  }
  scanner.note("REG_UUNPORT");
  return { kind: "character", code: readNumber(scanner, 8, 3, 0xff) };
}

function readNumber(scanner: Scanner, radix: number, maximumLength: number, maximumValue: number): number {
  let value = 0;
  let length = 0;
  for (; length < maximumLength; length++) {
    const digit = parseInt(scanner.peek(), radix);
    if (Number.isNaN(digit) || value * radix + digit > maximumValue) break;
    value = value * radix + digit;
    scanner.offset++;
  }
  if (length === 0) scanner.fail("REG_EESCAPE");
  return value;
}
