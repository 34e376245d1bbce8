import { codeOfCharacterName } from "./character-names";
import { readEscape } from "./escapes";
import type { Scanner } from "./scanner";
import { CLASS_NAMES, type SetNode } from "./tree";

type Element =
  | { kind: "character"; code: number }
  | { kind: "collating" | "equivalence" | "class"; name: string }
  | { kind: "classEscape"; name: SetNode["classes"][number] }
  | { kind: "dash" | "close" };

const DELIMITED_KINDS = { ".": "collating", "=": "equivalence", ":": "class" } as const;
const DASH = 45;

/** Reads a bracket expression, whose `[` has been taken. */
export function readBracketExpression(scanner: Scanner): SetNode {
  const set: SetNode = { kind: "set", negated: scanner.take("^"), ranges: [], classes: [] };
  let element = readElement(scanner, true);
  while (element.kind !== "close") {
    if (element.kind === "dash") scanner.fail("REG_ERANGE");
    // Tcl reports a fault in the following element before it looks up a name.
    let following = readElement(scanner, false);
    if (element.kind === "classEscape") {
      set.classes.push(element.name);
    } else if (element.kind === "class") {
      const { name } = element;
      set.classes.push(CLASS_NAMES.find((known) => known === name) ?? scanner.fail("REG_ECTYPE"));
    } else {
      const first = codeOf(scanner, element);
      let last = first;
      if (following.kind === "dash" && element.kind !== "equivalence") {
        const end = readElement(scanner, false);
        if (end.kind !== "character" && end.kind !== "dash" && end.kind !== "collating") scanner.fail("REG_ERANGE");
        following = readElement(scanner, false);
        last = codeOf(scanner, end);
        if (last < first) scanner.fail("REG_ERANGE");
        if (last !== first) scanner.note("REG_UUNPORT");
      }
      set.ranges.push([first, last]);
    }
    element = following;
  }
  return set;
}

function codeOf(scanner: Scanner, element: Element): number {
  if (element.kind === "character") return element.code;
  if (!("name" in element)) return DASH;
  if (element.name.length === 1) return element.name.charCodeAt(0);
  scanner.note("REG_ULOCALE");
  return codeOfCharacterName(element.name) ?? scanner.fail("REG_ECOLLATE");
}

function readElement(scanner: Scanner, isFirst: boolean): Element {
  if (scanner.atEnd()) scanner.fail("REG_EBRACK");
  const character = scanner.next();
  if (character === "]" && !isFirst) return { kind: "close" };
  if (character === "-" && !isFirst && !scanner.sees("]")) return { kind: "dash" };
  if (character === "\\") {
    scanner.note("REG_UBBS");
    if (scanner.dialect === "advanced") return readEscapedElement(scanner);
  }
  const delimiter = scanner.peek();
  if (character === "[" && (delimiter === "." || delimiter === "=" || delimiter === ":")) {
    const end = scanner.pattern.indexOf(`${delimiter}]`, scanner.offset + 1);
    if (end < 0) scanner.fail("REG_EBRACK");
    const name = scanner.pattern.slice(scanner.offset + 1, end);
    scanner.offset = end + 2;
    if (delimiter !== ".") scanner.note("REG_ULOCALE");
    return { kind: DELIMITED_KINDS[delimiter], name };
  }
  return { kind: "character", code: character.charCodeAt(0) };
}

function readEscapedElement(scanner: Scanner): Element {
  scanner.note("REG_UNONPOSIX");
  const escape = readEscape(scanner);
  if (escape.kind === "character") return escape;
  if (escape.kind === "class" && !escape.negated) return { kind: "classEscape", name: escape.name };
  return scanner.fail("REG_EESCAPE");
}
