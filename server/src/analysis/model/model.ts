// All that one walk of a section finds. Diagnostics and features read this, and never the tree.
import type { CommandSpec, Reading, WordMeaning } from "../../catalog";
import type { Span, WordNode } from "../../syntax/tree";
import type { Section } from "../source/section";
import {
  Summary,
  type CommandDeclaration,
  type Owner,
  type ProcedureDeclaration,
  type VariableForm,
} from "./declarations";
import type { Scope, VariableUse } from "./scope";

/** What holds for the commands of one script. Spans the script. */
export interface Context extends Span {
  scope: Scope;
  namespace: string;
  vocabulary: string | undefined;
  owner: Owner | undefined;
  /** It may never run. */
  conditional: boolean;
  /** It stands in a `catch`, or in a branch that tests what the interpreter has. */
  guarded: boolean;
  /** It only looks like code: a command that we do not know was given it. */
  guessed: boolean;
  /** Likewise, and so it may well run in another frame than `scope`. */
  scopeGuessed: boolean;
  /** It is meant to fail, or has a syntax error, so nothing else in it is worth reporting. */
  silent: boolean;
  /** Whoever runs it may add arguments to its last command. */
  mayBeExtended: boolean;
  bodyDepth: number;
}

/** Written out, since one context is made for each body and a spread costs many times as much. */
export function copyContext(context: Context, changes?: Partial<Context>): Context {
  const { start, end, scope, namespace, vocabulary, owner, conditional, guarded, guessed } = context;
  const { scopeGuessed, silent, mayBeExtended, bodyDepth } = context;
  const copy = {
    start,
    end,
    scope,
    namespace,
    vocabulary,
    owner,
    conditional,
    guarded,
    guessed,
    scopeGuessed,
    silent,
    mayBeExtended,
    bodyDepth,
  };
  return changes === undefined ? copy : Object.assign(copy, changes);
}

/** How many frames above the callee's something happens. */
export type Level = number | "global";

/** What a proc does with the variable that an argument names. */
export interface Passing {
  procedure: ProcedureDeclaration;
  /** The names that the proc links to it. */
  locals: string[];
}

export interface Meaning extends WordMeaning {
  /** For an argument of a proc: the frame in which it names a variable or runs as a script. */
  level?: Level;
  passing?: Passing;
  form?: VariableForm;
}

/** A variable of a caller that a proc uses under a fixed name. */
export interface ReachedVariable {
  name: string;
  level: number;
  access: VariableUse["access"];
  procedure: ProcedureDeclaration;
}

/** A word that names a command, a subcommand or a method of the workspace. */
export interface Naming {
  word: number;
  declarations: readonly CommandDeclaration[];
}

/** What the words of a call mean. */
export interface CallReading extends Reading {
  words: Meaning[];
  firstArgument: number;
  /** The command of the catalog that it comes to. */
  spec?: CommandSpec;
  /** The procs or methods that it comes to. */
  procedures?: readonly ProcedureDeclaration[];
  /** How many arguments an alias or an ensemble puts before those that are written. */
  inserted?: number;
  namings?: Naming[];
  /** No command of that name was found. */
  unresolved?: boolean;
  /** It may treat any argument as a variable name or a script. */
  opaque?: boolean;
  reached?: readonly ReachedVariable[];
  /** The levels at which it may set variables that cannot be named. */
  opens?: readonly number[];
}

/** Tells what a call means, from the catalog alone or from the whole workspace. */
export type CallReader = (words: readonly WordNode[], context: Context) => CallReading;

export interface Call extends Span {
  words: readonly WordNode[];
  context: Context;
  reading: CallReading;
  /** `built` is a script made with `list`. A `prefix` gets further arguments when it is run. */
  form: "written" | "built" | "prefix";
  /** For an `if`, once it is known: the first word that tests what the interpreter has. */
  featureTest: number | undefined;
}

/** A command, method or math function that is named other than by the first words of a call. */
export interface CommandName extends Span {
  kind: "command" | "method" | "function";
  name: string;
  context: Context;
  argumentCount?: number;
}

/** A computed word in a place where a variable name, a script, an expression or a template belongs. */
export interface ComputedWord {
  word: WordNode;
  meaning: Meaning;
  /** The frame in which it names a variable or runs. */
  scope: Scope;
}

export interface ParseProblem extends Span {
  kind: "script" | "expression" | "list" | "limit";
  message: string;
  context: Context;
}

export class SectionModel {
  readonly summary = new Summary();
  readonly calls: Call[] = [];
  /** The calls that have a regular expression, a format, a list of arms or a computed expression among their words. */
  readonly callsWithNotation = new Set<Call>();
  readonly variables: VariableUse[] = [];
  readonly scopes: Scope[] = [];
  readonly contexts: Context[] = [];
  readonly expressions: Span[] = [];
  readonly commandNames: CommandName[] = [];
  readonly computedWords: ComputedWord[] = [];
  readonly comments: Span[] = [];
  readonly problems: ParseProblem[] = [];

  constructor(readonly section: Section) {}

  textOf({ start, end }: Span): string {
    return this.section.text.slice(start, end);
  }
}

/** The words of a call after the name of its command and subcommands. */
export function argumentsOf({ words, reading }: Call): WordNode[] {
  return words.slice(reading.firstArgument);
}

/** The first word of a call that has the role. */
export function wordWithRole({ words, reading }: Call, kind: Meaning["role"]["kind"]): WordNode | undefined {
  return words[reading.words.findIndex((meaning) => meaning.role.kind === kind)];
}

/** The word after an option. */
export function optionValue({ words, reading }: Call, option: string): WordNode | undefined {
  const isOption = ({ literal = "" }: WordNode, index: number): boolean =>
    reading.words[index].role.kind === "option" && literal.length > 1 && option.startsWith(literal);
  const at = words.findIndex(isOption);
  return at < 0 ? undefined : words[at + 1];
}

/** Whether an option is given, in full or abbreviated. */
export function hasOption({ words, reading }: Call, option: string): boolean {
  return words.some(({ literal = "" }, index) => {
    return reading.words[index].role.kind === "option" && literal.length > 2 && option.startsWith(literal);
  });
}
