// Finds the code that "evaluate this" means, and the namespace in which it stands.
import { parseScript } from "../../syntax/parser";
import type { CommandNode, Span, WordNode } from "../../syntax/tree";

export interface Snippet extends Span {
  /** The name of each `namespace eval` around it as it is written, outermost first. */
  namespaces: string[];
}

/** The commands of the innermost `namespace eval` body that holds the span, or else those of the file. */
function surroundings(text: string, span: Span): { commands: CommandNode[]; namespaces: string[] } {
  const namespaces: string[] = [];
  let start = 0;
  let end = text.length;
  for (;;) {
    const { commands } = parseScript(text, start, end, { acceptCrLf: true });
    const holder = commands.find((command) => command.start <= span.start && span.end <= command.end);
    const body = holder && namespaceBody(holder);
    if (holder === undefined || body === undefined || !isWithin(text, span, body)) return { commands, namespaces };
    namespaces.push(text.slice(holder.words[2].start, holder.words[2].end));
    start = body.contentStart;
    end = body.contentEnd;
  }
}

function namespaceBody({ words }: CommandNode): WordNode | undefined {
  const isNamespaceEval = /^(::)?namespace$/.test(words[0].literal ?? "") && words[1]?.literal === "eval";
  return isNamespaceEval && words.length === 4 && words[3].quoting === "braced" ? words[3] : undefined;
}

/** A cursor on the line of either brace means the whole `namespace eval`. */
function isWithin(text: string, { start, end }: Span, body: WordNode): boolean {
  if (start < body.contentStart || end > body.contentEnd) return false;
  return start < end || (!onSameLine(text, body.contentStart, start) && !onSameLine(text, end, body.contentEnd));
}

function onSameLine(text: string, from: number, to: number): boolean {
  const lineEnd = text.indexOf("\n", from);
  return lineEnd < 0 || lineEnd >= to;
}

export function selectedSnippet(text: string, span: Span): Snippet {
  return { ...span, namespaces: surroundings(text, span).namespaces };
}

/** The whole command at the cursor, or else the nearest on its line. Inside a proc, that is the proc's definition. */
export function commandAt(text: string, offset: number): Snippet | undefined {
  const { commands, namespaces } = surroundings(text, { start: offset, end: offset });
  const before = commands.findLast((command) => command.start <= offset);
  const after = commands.find((command) => command.start > offset);
  if (before !== undefined && onSameLine(text, before.end, offset)) {
    return { start: before.start, end: before.end, namespaces };
  }
  if (after !== undefined && onSameLine(text, offset, after.start)) {
    return { start: after.start, end: after.end, namespaces };
  }
  return undefined;
}
