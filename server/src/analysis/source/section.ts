// Cuts a file into sections, so that an edit costs the analysis of one section and not of the file.
import { Parser, findCloseBrace } from "../../syntax/parser";
import type { CommandNode, Span, SyntaxProblem } from "../../syntax/tree";
import { LONGEST_COMMAND } from "../limits";
import type { Summary } from "../model/declarations";
import type { SourceFile } from "./source-file";

/** A top-level command that has no end within reach. Its offsets are those of the file. */
export interface Unfinished {
  commandStart: number;
  /** What is never closed; nothing if the command is just too long. */
  problem: SyntaxProblem | undefined;
}

/**
 * A run of whole top-level commands. Sections learn of each other only through the workspace index, so no answer
 * depends on where the cuts fall. All offsets in a section's summary and model count from its own start.
 */
export class Section {
  private static count = 0;
  readonly id = Section.count++;
  readonly text: string;
  /** Missing until the section is indexed. */
  summary: Summary | undefined = undefined;

  constructor(
    readonly file: SourceFile,
    public offset: number,
    end: number,
    readonly unfinished?: Unfinished,
  ) {
    // A slice would keep this whole version of the file alive for as long as the section is reused.
    this.text = structuredClone(file.text.slice(offset, end));
  }
}

/** A span in a section. */
export interface Place extends Span {
  section: Section;
}

const SECTION_LENGTH = 8192;
const MOST_RECOVERIES = 5;
/** Where an unclosed command was likely meant to end: after a brace, or before a definition, in the first column. */
const LIKELY_END = /\n\}[ \t\r]*\n|\n(?=(?:proc|namespace eval|(?:::)?(?:oo|itcl|snit)::\w+) )/g;

/** The sections of the file's text. Those of `previous` whose text is still there are moved into place and kept. */
export function splitIntoSections(file: SourceFile, previous: readonly Section[]): Section[] {
  const { text } = file;
  const sections = unchangedHead(text, previous);
  let start = sections.reduce((length, section) => length + section.text.length, 0);
  const tail = unchangedTail(text, previous.slice(sections.length), start);
  let recoveries = 0;
  let at = start;
  while (at < text.length && !(at === start && tail.has(at))) {
    const { command, limit } = readCommand(text, at);
    const unfinished = command === undefined ? undefined : unfinishedPart(command, limit < text.length, limit);
    if (unfinished === undefined) at = Math.min(command === undefined ? limit : command.terminator + 1, text.length);
    else at = ++recoveries > MOST_RECOVERIES ? text.length : likelyEnd(text, unfinished);
    const mayCut = text[at - 1] === "\n" && (at - start >= SECTION_LENGTH || tail.has(at));
    if (mayCut || unfinished !== undefined || at === text.length) {
      sections.push(new Section(file, start, at, unfinished));
      start = at;
    }
  }
  for (const [offset, section] of [...tail].reverse()) {
    if (offset < start) continue;
    section.offset = offset;
    sections.push(section);
  }
  // The cursor after a final line end needs a section too, and that of an empty file.
  return sections.length > 0 ? sections : [new Section(file, 0, 0)];
}

function standsAt(text: string, section: Section, offset: number): boolean {
  if (section.unfinished !== undefined || section.text === "") return false;
  return text.slice(offset, offset + section.text.length) === section.text;
}

/** The last section is left out, as text added to the file may continue its last command. */
function unchangedHead(text: string, previous: readonly Section[]): Section[] {
  const changed = previous.findIndex((section) => !standsAt(text, section, section.offset));
  return previous.slice(0, changed);
}

/** The sections with which the text still ends, last first, by their new offsets. */
function unchangedTail(text: string, previous: readonly Section[], earliest: number): Map<number, Section> {
  const tail = new Map<number, Section>();
  let offset = text.length;
  for (const section of previous.toReversed()) {
    offset -= section.text.length;
    if (offset < earliest || !standsAt(text, section, offset)) break;
    tail.set(offset, section);
  }
  return tail;
}

/** Reads no further than the longest command, since after a stray `[` the tree would hold the rest of the file. */
function readCommand(text: string, start: number): { command: CommandNode | undefined; limit: number } {
  let limit = Math.min(start + LONGEST_COMMAND, text.length);
  for (;;) {
    const command = new Parser(text, start, limit, { acceptCrLf: true }).nextCommand([]);
    if (limit === text.length || (command !== undefined && command.problem?.kind !== "missing-brace")) {
      return { command, limit };
    }
    const reached = command?.problem === undefined ? limit : findCloseBrace(text, command.problem.end, text.length);
    if (command !== undefined && reached === text.length) return { command, limit };
    limit = Math.min(reached + LONGEST_COMMAND, text.length);
  }
}

function unfinishedPart(command: CommandNode, textGoesOn: boolean, limit: number): Unfinished | undefined {
  const { start, problem, terminator } = command;
  if (terminator < limit) return undefined;
  if (textGoesOn && problem?.kind !== "missing-brace") return { commandStart: start, problem: undefined };
  return problem === undefined || problem.kind.startsWith("extra") ? undefined : { commandStart: start, problem };
}

function likelyEnd(text: string, { commandStart, problem }: Unfinished): number {
  const isVast = text.length - commandStart > LONGEST_COMMAND;
  const end = isVast ? /[^\\\r]\r?\n/g : LIKELY_END;
  end.lastIndex = problem?.start ?? commandStart;
  return end.test(text) ? end.lastIndex : text.length;
}
