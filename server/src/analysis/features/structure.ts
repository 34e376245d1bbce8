// Folding, selection ranges and links, which follow the shape of the text.
import type { Part, Span } from "../../syntax/tree";
import { LONGEST_DECORATED_TEXT } from "../limits";
import type { SectionModel } from "../model/model";
import type { Resolution } from "../resolution/resolution";
import { locate, type Location, type SourceFile } from "../source/source-file";
import { contentOf, encloses, lineStartAt, shift, touches } from "../spans";

export interface Fold {
  firstLine: number;
  lastLine: number;
  kind?: "comment" | "region";
}

export interface FileLink extends Location {
  target: SourceFile;
}

/** The models of the sections that overlap a span; of a very long one, only its start. */
export function modelsIn(
  resolution: Resolution,
  file: SourceFile,
  span: Span = { start: 0, end: Infinity },
): SectionModel[] {
  const end = Math.min(span.end, span.start + LONGEST_DECORATED_TEXT);
  const sections = file.sections.filter(({ offset, text }) => offset <= end && offset + text.length >= span.start);
  return sections.map((section) => resolution.modelOf(section));
}

export function folds(resolution: Resolution, file: SourceFile): Fold[] {
  const { lines, text } = file;
  const byFirstLine = new Map<number, Fold>();
  const add = (fold: Fold): void => {
    if (fold.lastLine > (byFirstLine.get(fold.firstLine)?.lastLine ?? fold.firstLine))
      byFirstLine.set(fold.firstLine, fold);
  };
  const comments: Span[] = [];
  for (const { section, calls, contexts, comments: own } of modelsIn(resolution, file)) {
    const words = calls.flatMap((call) => call.words.filter((word) => word.quoting !== "bare").map(contentOf));
    for (const span of [...words, ...contexts.slice(1)]) {
      const { start, end } = shift(span, section.offset);
      // The line of the closing brace stays in sight, as it may go on with `else`.
      const closesLine = text.slice(lineStartAt(text, end), end).trim() === "";
      add({ firstLine: lines.lineAt(start), lastLine: lines.lineAt(end) - Number(closesLine) });
    }
    for (const comment of own) comments.push(shift(comment, section.offset));
  }
  commentFolds(file, comments).forEach(add);
  return [...byFirstLine.values()].sort((first, second) => first.firstLine - second.firstLine);
}

function commentFolds({ text, lines }: SourceFile, comments: Span[]): Fold[] {
  const found: Fold[] = [];
  const regions: number[] = [];
  let run: Fold | undefined;
  for (const { start, end } of comments.sort((first, second) => first.start - second.start)) {
    const [firstLine, lastLine] = [lines.lineAt(start), lines.lineAt(end)];
    const marker = /^#\s*(end)?region\b/.exec(text.slice(start, end));
    if (marker !== null && marker[1] === undefined) regions.push(firstLine);
    else if (marker !== null) found.push({ firstLine: regions.pop() ?? lastLine, lastLine, kind: "region" });
    else if (text.slice(lineStartAt(text, start), start).trim() !== "") continue;
    else if (run?.lastLine === firstLine - 1) run.lastLine = lastLine;
    else found.push((run = { firstLine, lastLine, kind: "comment" }));
  }
  return found;
}

/** Ever larger spans around the offset. */
export function selectionSpans(resolution: Resolution, file: SourceFile, fileOffset: number): Span[] {
  const section = file.sectionAt(fileOffset);
  const model = resolution.modelOf(section);
  const offset = fileOffset - section.offset;
  const calls = model.calls.filter((call) => touches(call, offset));
  const words = calls.flatMap((call) => call.words.filter((word) => touches(word, offset)));
  const parts = words.flatMap((word): Part[] => word.parts.filter((part) => part.type !== "text"));
  const spans = [
    ...model.variables,
    ...parts,
    ...words.map(contentOf),
    ...words,
    ...calls,
    ...model.contexts.slice(1),
    ...model.comments,
  ]
    .filter((span) => touches(span, offset))
    .map((span) => shift(span, section.offset))
    .sort((first, second) => first.end - first.start - (second.end - second.start));
  const chain: Span[] = [];
  for (const span of [...spans, { start: 0, end: file.text.length }]) {
    const inner = chain.at(-1);
    if (inner === undefined || (encloses(span, inner) && !encloses(inner, span))) chain.push(span);
  }
  return chain;
}

/** The files that `source` and `package require` lead to. */
export function fileLinks({ dependencies }: Resolution, file: SourceFile): FileLink[] {
  return file
    .declared((summary) => summary.loads)
    .flatMap((load) =>
      dependencies
        .targetsOf(load)
        .slice(0, 1)
        .map((target) => ({ ...locate(load.section, load), target })),
    );
}
