/** Writes a pattern in the syntax of JavaScript's `RegExp`, for use with none of the flags `i`, `m` and `u`. */
import type { Constraint, RegexpNode, RepeatNode } from "../../syntax/regexp";
import { classSet, type CharacterSet } from "./character-set";
import type { Pattern } from "./pattern";

/** A class such as `\w` has hundreds of ranges, and is in many patterns. */
const setSources = new WeakMap<CharacterSet, string>();

/** `beginsLine` tells whether `^` matches at the start of the text. */
export function nativeSource(pattern: Pattern, beginsLine: boolean): string {
  const write = (node: RegexpNode): string => {
    switch (node.kind) {
      case "set":
        return setSource(pattern.setOf(node));
      case "sequence":
        return node.items.map(write).join("");
      case "alternation":
        return node.branches.map(write).join("|");
      case "group":
        return `(${node.index === undefined ? "?:" : ""}${write(node.body)})`;
      case "lookahead":
        return `(?${node.negated ? "!" : "="}${write(node.body)})`;
      case "repeat":
        return write(node.body) + quantifierSource(node);
      case "constraint":
        return constraintSource(node.constraint, pattern.flags.lineAnchor === true, beginsLine);
      case "backReference":
        return `(?:\\${node.index})`;
    }
  };
  return write(pattern.tree);
}

function quantifierSource({ minimum, maximum, preference }: RepeatNode): string {
  return `{${minimum},${maximum === Infinity ? "" : maximum}}${preference === "shortest" ? "?" : ""}`;
}

function characterSource(code: number): string {
  return code < 0x80 ? `\\x${code.toString(16).padStart(2, "0")}` : String.fromCharCode(code);
}

function setSource(set: CharacterSet): string {
  let source = setSources.get(set);
  if (source === undefined) setSources.set(set, (source = writeSet(set)));
  return source;
}

function writeSet(set: CharacterSet): string {
  if (set.length === 1 && set[0][0] === set[0][1]) return characterSource(set[0][0]);
  return `[${set.map(([first, last]) => `${characterSource(first)}-${characterSource(last)}`).join("")}]`;
}

function constraintSource(constraint: Constraint, isLineAnchored: boolean, beginsLine: boolean): string {
  switch (constraint) {
    case "textStart":
      return "^";
    case "textEnd":
      return "$";
    case "lineStart":
      if (isLineAnchored) return beginsLine ? "(?<![^\\n])" : "(?<=\\n)";
      return beginsLine ? "^" : "^(?!)";
    case "lineEnd":
      return isLineAnchored ? "(?![^\\n])" : "$";
    default:
      return wordConstraintSource(constraint);
  }
}

function wordConstraintSource(constraint: Constraint): string {
  const word = setSource(classSet("word"));
  const start = `(?<!${word})(?=${word})`;
  const end = `(?<=${word})(?!${word})`;
  if (constraint === "wordStart") return start;
  if (constraint === "wordEnd") return end;
  return `(?${constraint === "wordEdge" ? "=" : "!"}${start}|${end})`;
}
