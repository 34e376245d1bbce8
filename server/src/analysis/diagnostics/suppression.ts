// Drops what a comment asks not to be told, and what another finding says better.
import type { Span } from "../../syntax/tree";
import type { SectionModel } from "../model/model";
import { encloses, indentationAt, lineStartAt, touches } from "../spans";
import type { SourceFile } from "../source/source-file";
import type { Code } from "./codes";
import type { Fix, Inspection, Suspect } from "./finding";
import { addAtTop } from "./top-of-file";

const IGNORE = /^#[ \t]*tclscope-ignore(?![\w-])(.*)/;
const IGNORE_FILE = /^[ \t]*#[ \t]*tclscope-ignore-file(?![\w-])(.*)/gm;
const SUSPECT_CODES: Record<Suspect["kind"], Code> = { command: "unknown-command", variable: "unset-variable" };

type Filter = (code: Code) => boolean;

export function codesIgnoredInFile(text: string): Filter {
  const matches = text.includes("tclscope-ignore-file") ? [...text.matchAll(IGNORE_FILE)] : [];
  const filters = matches.map((match) => filterOf(match[1]));
  return (code) => filters.some((filter) => filter(code));
}

export function dropSuppressed(inspection: Inspection): void {
  const { model } = inspection;
  if (!model.section.text.includes("tclscope-ignore")) return;
  for (const comment of model.comments) {
    const match = IGNORE.exec(model.textOf(comment));
    if (match !== null) drop(inspection, reachOf(model, comment), filterOf(match[1]));
  }
}

/** A pasted character upsets its whole command, and a `$` too many is why a variable seems unset. */
export function dropSuperseded(inspection: Inspection): void {
  const { text } = inspection.model.section;
  const causes = inspection.findings.filter(({ code }) => code === "pasted-character" || code === "dollar-name");
  for (const cause of causes) {
    if (cause.code === "dollar-name") drop(inspection, cause, (code) => code === "unset-variable");
    else drop(inspection, lineAround(text, cause.start), (code) => code !== "pasted-character");
  }
}

/** The fix that puts a comment above the command that starts at the offset, and the one for the whole file. */
export function suppressionFixes(file: SourceFile, commandStart: number, code: Code): Fix[] {
  const { text, lineEnd } = file;
  const start = lineStartAt(text, commandStart);
  const comment = `${indentationAt(text, start)}# tclscope-ignore ${code}${lineEnd}`;
  return [
    { title: `Ignore ${code} in this command`, edits: [{ start, end: start, text: comment }] },
    addAtTop(file, `Ignore ${code} in this file`, `# tclscope-ignore-file ${code}`),
  ];
}

/** With no code, a comment means all. What follows `--` is a reason for the reader. */
function filterOf(rest: string): Filter {
  const codes: string[] = rest.split(/\s--/)[0].match(/[\w-]+/g) ?? [];
  return (code) => codes.length === 0 || codes.includes(code);
}

/** After code, a comment covers its line. On a line of its own, it covers the next command and that command's line. */
function reachOf({ section: { text }, calls }: SectionModel, comment: Span): Span {
  const line = lineAround(text, comment.start);
  if (text.slice(line.start, comment.start).trim() !== "") return line;
  const start = calls.reduce(
    (first, call) => (call.start > comment.end ? Math.min(first, call.start) : first),
    text.length,
  );
  const next = calls.find((call) => call.start === start);
  return { start, end: lineAround(text, next?.end ?? start).end };
}

function lineAround(text: string, offset: number): Span {
  const end = text.indexOf("\n", offset);
  return { start: lineStartAt(text, offset), end: end < 0 ? text.length : end };
}

function drop(inspection: Inspection, span: Span, filter: Filter): void {
  inspection.findings = inspection.findings.filter((found) => !(touches(span, found.start) && filter(found.code)));
  inspection.suspects = inspection.suspects.filter((one) => !(encloses(span, one) && filter(SUSPECT_CODES[one.kind])));
}
