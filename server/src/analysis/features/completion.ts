// Decides what kind of name belongs at the cursor. proposals.ts lists the names.
import { availableNames } from "../../catalog";
import type { Span } from "../../syntax/tree";
import type { Call } from "../model/model";
import { isSubsequence, tailOf } from "../names";
import type { Resolution } from "../resolution/resolution";
import type { SourceFile } from "../source/source-file";
import { shift, touches } from "../spans";
import { cursorAt, endOfPreviousWord, readTyped, type Cursor } from "./cursor";
import { Proposer, type Proposal } from "./proposals";

export interface Completion {
  /** The text that a proposal replaces. */
  span: Span;
  proposals: Proposal[];
  /** Typing on may bring proposals that are not among these. */
  isIncomplete: boolean;
}

const MOST_PROPOSALS = 1000;
const LOOK_BEHIND = 200;
const VARIABLE = /(?<!\\)\$\{?([\w:]*)$/;
const ARRAY_KEY = /([\w:]+)\(([^\s()$[\]]*)$/;
const WORD = /[^\s[\]{}";$()]*$/;

/** Nothing can follow the last clause of each. */
const CLAUSES = new Map([
  ["if", ["elseif", "else"]],
  ["try", ["on", "trap", "finally"]],
]);

interface Offer {
  /** What has been typed of the name. */
  typed: string;
  proposals: Proposal[];
}

export function completion(resolution: Resolution, file: SourceFile, offset: number): Completion {
  const cursor = cursorAt(resolution, file, offset);
  const { typed, proposals } = cursor.isInComment ? { typed: "", proposals: [] } : offerAt(resolution, cursor);
  const fitting = new Map<string, Proposal>();
  for (const proposal of proposals) {
    if (!fitting.has(proposal.label) && isSubsequence(typed, proposal.label)) fitting.set(proposal.label, proposal);
  }
  const beginsRight = (proposal: Proposal): number => Number(proposal.label.startsWith(typed));
  const ranked = [...fitting.values()].sort((first, second) => beginsRight(second) - beginsRight(first));
  const span = shift({ start: cursor.offset - typed.length, end: cursor.offset }, cursor.model.section.offset);
  return {
    span,
    proposals: ranked.slice(0, MOST_PROPOSALS),
    isIncomplete: typed === "" || ranked.length > MOST_PROPOSALS,
  };
}

function offerAt(resolution: Resolution, cursor: Cursor): Offer {
  const { model, offset, call, wordIndex } = cursor;
  const { text } = model.section;
  const before = text.slice(Math.max(0, offset - LOOK_BEHIND), offset);
  const proposer = new Proposer(resolution, cursor);
  const variable = VARIABLE.exec(before);
  if (variable !== null) return qualified(variable[1], (qualifier) => proposer.variables(qualifier));
  const element = ARRAY_KEY.exec(before);
  const keys = element === null ? [] : proposer.arrayKeys(element[1]);
  if (element !== null && keys.length > 0) return { typed: element[2], proposals: keys };
  const typed = WORD.exec(before)?.[0] ?? "";
  const start = offset - typed.length;
  const word = call?.words[wordIndex];
  const clauses = clausesAt(cursor, start);
  if (clauses.length > 0) return { typed, proposals: clauses.map((label) => ({ label, kind: "keyword" })) };
  const startsWord = word === undefined || word.start >= offset || word.contentStart === start;
  const opensCommand =
    text[endOfPreviousWord(text, start) - 1] === "[" && (word?.quoting !== "braced" || isInExpression(cursor));
  if (call === undefined || (wordIndex === 0 && startsWord) || opensCommand) {
    return qualified(typed, (qualifier) => proposer.commands(qualifier, tailOf(typed)));
  }
  if (isInExpression(cursor) && word?.quoting === "braced") {
    return { typed: /\w*$/.exec(typed)?.[0] ?? "", proposals: proposer.mathFunctions() };
  }
  return startsWord ? offerArgument(resolution, cursor, call, typed) : { typed, proposals: [] };
}

function offerArgument(resolution: Resolution, cursor: Cursor, call: Call, typed: string): Offer {
  const proposer = new Proposer(resolution, cursor);
  const { version } = cursor.model.section.file.catalog;
  const reading = readTyped(resolution, cursor, call);
  const subcommands = reading.firstArgument >= cursor.wordIndex ? proposer.subcommands(call, reading) : [];
  if (subcommands.length > 0) return { typed, proposals: subcommands };
  const options = reading.spec === undefined ? [] : availableNames(reading.spec.options, version);
  const optionProposals = options.map((label): Proposal => {
    return { label, kind: "option", detail: reading.spec?.options.get(label)?.value?.name };
  });
  if (typed.startsWith("-")) return { typed, proposals: optionProposals };
  const { role, choices } = readTyped(resolution, cursor, call, typed).words[cursor.wordIndex];
  if (choices !== undefined) return { typed, proposals: choices.map((label) => ({ label, kind: "keyword" })) };
  if (role.kind === "package") return { typed, proposals: proposer.packages() };
  if (role.kind === "namespace") return qualified(typed, (qualifier) => proposer.namespaces(qualifier, ""));
  if (role.kind === "variable")
    return qualified(typed, (qualifier) => proposer.variables(qualifier, reading.spec?.name));
  const takesCommand = role.kind === "command-name" || role.kind === "command-prefix";
  return takesCommand
    ? qualified(typed, (qualifier) => proposer.commands(qualifier))
    : { typed, proposals: optionProposals };
}

/** The keywords that can follow the body which ends before the word at `start`. */
function clausesAt({ model }: Cursor, start: number): string[] {
  const end = endOfPreviousWord(model.section.text, start);
  if (end === start || model.section.text[end - 1] !== "}") return [];
  for (const { words, reading } of model.calls) {
    const clauses = CLAUSES.get(reading.spec?.name ?? "");
    const index = clauses === undefined ? -1 : words.findIndex((word) => word.end === end);
    if (clauses === undefined || index < 0 || reading.words[index].role.kind !== "script") continue;
    return clauses.slice(-1).includes(words[index - 1].literal ?? "") ? [] : clauses;
  }
  return [];
}

function isInExpression({ model, offset, context }: Cursor): boolean {
  return model.expressions.some((span) => span.start >= context.start && touches(span, offset));
}

/** After `name::`, only the last part is completed. */
function qualified(name: string, propose: (qualifier: string) => Proposal[]): Offer {
  const typed = tailOf(name);
  return { typed, proposals: propose(name.slice(0, name.length - typed.length)) };
}
