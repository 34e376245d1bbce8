import { DEFAULT_NESTING_LIMIT, findCloseBrace } from "../../../syntax/parser";
import { TOO_LONG, describeNestingLimit } from "../../model/walker";
import type { Unfinished } from "../../source/section";
import type { SourceFile } from "../../source/source-file";
import { indentationAt } from "../../spans";
import { finding, type Finding, type Inspection } from "../finding";

/** How much of an unclosed command is searched for the brace that is to blame. */
const SEARCHED_LENGTH = 50_000;

export function syntax({ model, findings }: Inspection): void {
  const seen = new Set<unknown>();
  for (const problem of model.problems) {
    const { kind, context, message } = problem;
    // After the first delimiter that is not closed, all those around it are not closed either.
    const isEcho = kind === "script" && message.startsWith("missing") && seen.size === seen.add(context).size;
    if (kind === "limit") findings.push(finding("limit", problem, message));
    else if (!context.guessed && !context.silent && !isEcho) findings.push(finding("syntax", problem, message));
  }
  for (const { words, reading, context, form } of model.calls) {
    if (!reading.unresolved) continue;
    const [head] = words;
    if (head.literal?.startsWith("}") && head.quoting === "bare" && form === "written" && !context.guessed) {
      findings.push(finding("syntax", { start: head.start, end: head.start + 1 }, "unmatched close-brace"));
    }
  }
}

/** For a top-level command without an end. The offsets are those of the file. */
export function unfinishedCommand(file: SourceFile, { commandStart, problem }: Unfinished): Finding {
  if (problem === undefined) return finding("limit", { start: commandStart, end: commandStart + 1 }, TOO_LONG);
  if (problem.kind === "nesting-limit") return finding("limit", problem, describeNestingLimit(DEFAULT_NESTING_LIMIT));
  const culprit = problem.kind === "missing-brace" ? misalignedBrace(file.text, problem.end) : undefined;
  const advice =
    culprit === undefined ? "" : `; by the indentation, for the one on line ${file.lines.lineAt(culprit) + 1}`;
  return finding("syntax", problem, problem.message + advice);
}

/** The innermost brace that ends a line and is closed by one that is indented less than that line. */
function misalignedBrace(text: string, start: number): number | undefined {
  const limit = Math.min(text.length, start + SEARCHED_LENGTH);
  let culprit: number | undefined;
  let end = limit;
  for (const match of text.slice(start, limit).matchAll(/\{[ \t\r]*\n/g)) {
    const open = start + match.index;
    if (open > end) break;
    const close = findCloseBrace(text, open + 1, limit);
    if (close === limit || indentationAt(text, close).length >= indentationAt(text, open).length) continue;
    culprit = open;
    end = close;
  }
  return culprit;
}
