// The text that instrumenting adds. None of it holds a newline, so every line keeps its number.
// `unguarded` in agent/disguises.tcl takes the same text out again.
import { parseExpression } from "../../../server/src/syntax/expression";
import { quoteElement } from "../../../server/src/syntax/quoting";
import type { Part } from "../../../server/src/syntax/tree";

export type CodeKind = "script" | "lambda" | "prefix";

const GUARD = /::if \{[^{}]*\} \{::tclscope::at \d+\};/g;
const CODE_OPENING = /\[::tclscope::code [a-z]+ /g;
export const CODE_CLOSING = " ;]";

/** A guard that `listens` also calls the agent now and then, so that it hears from the adapter. */
export function guardFor(site: number, listens: boolean): string {
  const due = `$::tclscope::due(${site})`;
  return `::if {${listens ? `[::tcl::clock::milliseconds]>${due}` : `!${due}`}} {::tclscope::at ${site}};`;
}

export function codeOpening(kind: CodeKind): string {
  return `[::tclscope::code ${kind} `;
}

/** A command's text in a form that is the same in the source and in Tcl's reports of the instrumented code. */
export function comparable(command: string): string {
  const original = command.replace(GUARD, "").replace(CODE_OPENING, "").replaceAll(CODE_CLOSING, "");
  return original.replace(/(?:\\\n|\s)+/g, " ").trim();
}

/** As `comparable`, for text that was cut off, perhaps in the middle of something added. */
export function comparableStart(command: string): string {
  return comparable(command).replace(/(?:::if \{.*|\[::tclscope.*|.{0,12})$/, "") || comparable(command).slice(0, 1);
}

/** Rewrites an expression so that its variables are read with no trace firing. */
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
    return rewrite(text, inner, part.start, part.end);
  }
  const key = part.index === undefined ? "" : ` "${part.index.map((piece) => quietPart(text, piece)).join("")}"`;
  return `[::tclscope::peek ${quoteElement(part.name)}${key}]`;
}
