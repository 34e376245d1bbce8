// Finds the code inside the words of a command, as ranges of the same text.
import { parseList, type ListNode } from "../syntax/list";
import { parseScript } from "../syntax/parser";
import type { Span, WordNode } from "../syntax/tree";
import { readExpectArms } from "./control-grammars";
import { SCRIPT_ROLE, type ArmsRole, type ScriptRole } from "./roles";
import type { Reading } from "./spec";

/** A word of a command or an element of a list. */
export type Piece = Pick<WordNode, "start" | "end" | "quoting" | "contentStart" | "contentEnd">;

/** Spans the code without its delimiters, ready for `parseScript` or `parseExpression`. */
export interface NestedCode extends Span {
  role: ScriptRole | { kind: "expression" };
  /** The word or list element that holds the code. */
  piece: Piece;
  /** The index of the command's word in which it lies. */
  word: number;
  /** The parameter list, if this is the body of a lambda. */
  parameters?: Piece;
}

export interface Arm {
  pattern: Piece;
  regexp: boolean;
  /** Missing where the arm falls through with `-`, or has none. */
  body: Piece | undefined;
}

const LAMBDA_BODY: ScriptRole = { kind: "script", frame: "proc" };

/**
 * The scripts and expressions that are written out in a command's words, in order, with those in switch arms and
 * lambdas. Command substitutions are not among them: they are in the words' parts.
 */
export function nestedCode(text: string, words: readonly WordNode[], reading: Reading): NestedCode[] {
  const found: NestedCode[] = [];
  const add = (piece: Piece | undefined, role: NestedCode["role"], word: number, parameters?: Piece): void => {
    if (piece === undefined || !isVerbatim(text, piece)) return;
    found.push({ start: piece.contentStart, end: piece.contentEnd, role, piece, word, parameters });
  };
  words.forEach((word, index) => {
    const { role } = reading.words[index];
    if (word.literal === undefined || word.expand) return;
    if (role.kind === "script") {
      add(word, role, index);
    } else if (role.kind === "expression") {
      add(word, { kind: "expression" }, index);
    } else if (role.kind === "arms") {
      for (const arm of armsOf(text, word, role)) add(arm.body, SCRIPT_ROLE, index);
    } else if (role.kind === "lambda" && isVerbatim(text, word)) {
      const { elements, problem } = parseListInPlace(text, word);
      if (problem === undefined && elements.length <= 3) add(elements[1], LAMBDA_BODY, index, elements[0]);
    }
  });
  return found;
}

export function armsOf(text: string, word: WordNode, role: ArmsRole): Arm[] {
  if (word.literal === undefined || !isVerbatim(text, word)) return [];
  if (role.style === "expect") return expectArms(text, word);
  const { elements } = parseListInPlace(text, word);
  const arms: Arm[] = [];
  for (let at = 0; at < elements.length; at += 2) {
    const isDefault = at === elements.length - 2 && elements[at].value === "default";
    const body = elements[at + 1]?.value === "-" ? undefined : elements[at + 1];
    arms.push({ pattern: elements[at], regexp: role.regexp === true && !isDefault, body });
  }
  return arms;
}

/** Parses a braced word as a list. Tcl has by then made a space of each backslash and line end, so they separate. */
export function parseListInPlace(text: string, { contentStart, contentEnd }: Piece): ListNode {
  const content = text.slice(contentStart, contentEnd);
  if (!/\\\r?\n/.test(content)) return parseList(text, contentStart, contentEnd);
  const list = parseList(
    content.replace(/\\(?:(\r?\n)|.)/gs, (escape, lineEnd) => (lineEnd ? " ".repeat(escape.length) : escape)),
  );
  for (const element of list.elements) {
    element.contentStart += contentStart;
    element.contentEnd += contentStart;
  }
  for (const span of list.problem === undefined ? list.elements : [...list.elements, list.problem]) {
    span.start += contentStart;
    span.end += contentStart;
  }
  return list;
}

/** Expect reads its arms as the words of commands, with substitutions and comments. */
function expectArms(text: string, word: WordNode): Arm[] {
  const script = parseScript(text, word.contentStart, word.contentEnd, { acceptCrLf: true });
  const words = script.commands.flatMap((command) => command.words);
  const arms: Arm[] = [];
  readExpectArms(words, 0).forEach(({ name, role }, index) => {
    if (name === "pattern") arms.push({ pattern: words[index], regexp: role.kind === "regexp", body: undefined });
    else if (role.kind === "script" && words[index].literal !== undefined) arms[arms.length - 1].body = words[index];
  });
  return arms;
}

/** Whether the text of the piece is its value, so that it can be parsed where it stands. */
function isVerbatim(text: string, piece: Piece): boolean {
  return piece.quoting === "braced" || !text.slice(piece.contentStart, piece.contentEnd).includes("\\");
}
