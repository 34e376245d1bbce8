// Rewrites what the user types into a condition or a watch, so that it fires none of the program's traces.
import { parseExpression } from "../../../server/src/syntax/expression";
import { quoteElement } from "../../../server/src/syntax/quoting";
import type { Part } from "../../../server/src/syntax/tree";

/** Commands that only look at the variable that they name. */
const LOOKING_COMMAND = /^\[\s*(?:set\s+\S+\s*\]$|info\s+exists\s|array\s+(?:exists|get|names|size)\s)/;

export function withQuietReads(expression: string): string {
  const { operands, problem } = parseExpression(expression);
  const parts = problem === undefined ? operands.flatMap((operand) => operand.parts) : [];
  return rewrite(expression, parts, 0, expression.length);
}

function rewrite(text: string, parts: Part[], start: number, end: number): string {
  let rewritten = "";
  let done = start;
  for (const part of parts.filter((candidate) => candidate.type !== "text")) {
    rewritten += text.slice(done, part.start) + quietPart(text, part);
    done = part.end;
  }
  return rewritten + text.slice(done, end);
}

function quietPart(text: string, part: Part): string {
  if (part.type === "text") return part.value.replace(/["$[\\\]]/g, "\\$&");
  if (part.type === "script") {
    const inner = part.script.commands.flatMap((command) => command.words).flatMap((word) => word.parts);
    const onlyLooks = part.script.commands.length === 1 && LOOKING_COMMAND.test(text.slice(part.start, part.end));
    return (onlyLooks ? "[::tclscope::peekWith " : "[") + rewrite(text, inner, part.start + 1, part.end);
  }
  const key = part.index === undefined ? "" : ` "${part.index.map((piece) => quietPart(text, piece)).join("")}"`;
  return `[::tclscope::peek ${quoteElement(part.name)}${key}]`;
}
