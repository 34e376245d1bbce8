// Finds the variables that a piece of code mentions, in a form that can be evaluated without running anything.
import { nestedCode, parseListInPlace, walkCommands, type Catalog, type Visit } from "../../catalog";
import { Parser } from "../../syntax/parser";
import type { Part, Span, WordNode } from "../../syntax/tree";

export interface Reference extends Span {
  /** Gives the variable's value: `$x`, `$a($k)` or `${odd name}`. */
  expression: string;
}

function runsCommands(parts: Part[]): boolean {
  return parts.some((part) => part.type === "script" || (part.type === "variable" && runsCommands(part.index ?? [])));
}

/**
 * Each `$…` in a span, outer before inner. The text is read as it stands, not as a tree, so that the bodies of
 * commands that the catalog does not know are not missed.
 */
function substitutionsIn(text: string, { start, end }: Span): Reference[] {
  const found: Reference[] = [];
  for (let at = start; at < end; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "$") {
      const parser = new Parser(text, at, end, {});
      const part = parser.variable();
      if (part === undefined || parser.problems.length > 0 || runsCommands([part])) continue;
      if (part.index === undefined) found.push(...referenceTo(part.name, part));
      else found.push({ start: at, end: part.end, expression: text.slice(at, part.end) });
    }
  }
  return found;
}

function referenceTo(name: string, { start, end }: Span): Reference[] {
  if (name === "" || name.includes("}")) return [];
  return [{ start, end, expression: /^(\w|::)+$/.test(name) ? `$${name}` : `\${${name}}` }];
}

/** A word such as `total` or `count($key)`, where a command takes the name of a variable. */
function nameIn(text: string, word: WordNode): Reference[] {
  if (word.literal !== undefined) return referenceTo(word.literal, word);
  const written = text.slice(word.contentStart, word.contentEnd);
  const isElement = /^(\w|::)+\([^()]*\)$/.test(written) && !runsCommands(word.parts);
  return isElement ? [{ start: word.start, end: word.end, expression: `$${written}` }] : [];
}

/** The names in a list of loop variables or parameters. A parameter may come with its default. */
function namesInList(text: string, word: WordNode): Reference[] {
  if (word.literal === undefined) return [];
  return parseListInPlace(text, word).elements.flatMap((element) =>
    referenceTo(element.value.trim().split(/\s/)[0], element),
  );
}

function namesIn(text: string, { command, classification }: Visit, kinds: ("variables" | "parameters")[]): Reference[] {
  return command.words.flatMap((word, index) => {
    const role = classification?.words[index].role;
    if (role?.kind === "parameters") return kinds.includes("parameters") ? namesInList(text, word) : [];
    if (!kinds.includes("variables")) return [];
    if (role?.kind === "variable-list") return namesInList(text, word);
    return role?.kind === "variable" && role.access !== "link-target" ? nameIn(text, word) : [];
  });
}

const holds = (span: Span, offset: number): boolean => span.start <= offset && offset < span.end;

/** The innermost reference at a place. */
export function referenceAt(text: string, catalog: Catalog, offset: number): Reference | undefined {
  const lineEnd = text.indexOf("\n", offset);
  const line = { start: text.lastIndexOf("\n", offset) + 1, end: lineEnd < 0 ? text.length : lineEnd };
  const substitution = substitutionsIn(text, line).findLast((reference) => holds(reference, offset));
  if (substitution !== undefined) return substitution;
  let name: Reference | undefined;
  walkCommands(text, catalog, (visit) => {
    if (!holds(visit.command, offset)) return false;
    name = namesIn(text, visit, ["variables", "parameters"]).find((reference) => holds(reference, offset)) ?? name;
    return true;
  });
  return name;
}

/** The bodies of a command that run in another frame than the command does. */
function otherFrames(text: string, { command, classification }: Visit): Span[] {
  const bodies = classification === undefined ? [] : nestedCode(text, command.words, classification);
  return bodies.filter(({ role }) => role.kind === "script" && role.frame !== "same");
}

export interface FrameText extends Span {
  /** Missing for the top level of the file. */
  owner?: Visit;
}

/** The innermost body around a place that has variables of its own. */
export function frameAround(text: string, catalog: Catalog, offset: number): FrameText {
  let frame: FrameText = { start: 0, end: text.length };
  walkCommands(text, catalog, (visit) => {
    if (!holds(visit.command, offset)) return false;
    const body = otherFrames(text, visit).find((span) => holds(span, offset));
    if (body !== undefined) frame = { start: body.start, end: body.end, owner: visit };
    return true;
  });
  return frame;
}

/** The references within `wanted` that mean variables of the frame at `offset`, in the order of the text. */
export function referencesInFrame(text: string, catalog: Catalog, offset: number, wanted: Span): Reference[] {
  const frame = frameAround(text, catalog, offset);
  const span = { start: Math.max(frame.start, wanted.start), end: Math.min(frame.end, wanted.end) };
  const names = frame.owner === undefined ? [] : namesIn(text, frame.owner, ["parameters"]);
  const foreign: Span[] = [];
  walkCommands(text, catalog, (visit) => {
    const { start, end } = visit.command;
    if (end <= span.start || start >= span.end) return false;
    if (start < frame.start) return true;
    foreign.push(...otherFrames(text, visit));
    names.push(...namesIn(text, visit, ["variables"]));
    return true;
  });
  const isInComment = ({ start }: Span): boolean =>
    /(^|;)\s*#/.test(text.slice(text.lastIndexOf("\n", start) + 1, start));
  return [...names, ...substitutionsIn(text, span).filter((reference) => !isInComment(reference))]
    .filter(({ start }) => holds(wanted, start) && !foreign.some((body) => holds(body, start)))
    .sort((first, second) => first.start - second.start);
}
