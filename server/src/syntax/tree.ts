/** Offsets into the parsed text, in UTF-16 units. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export type ProblemKind =
  | "missing-brace"
  | "missing-bracket"
  | "missing-quote"
  | "missing-parenthesis"
  | "missing-variable-brace"
  | "extra-after-brace"
  | "extra-after-quote"
  | "nesting-limit";

/** A syntax error. The span is the opening delimiter that is never closed, or the stray characters. */
export interface SyntaxProblem extends Span {
  kind: ProblemKind;
  /** Tcl's own wording. */
  message: string;
}

export interface ScriptNode extends Span {
  commands: CommandNode[];
  comments: Span[];
  /** Every error in the script and in its `[…]`, in the order that Tcl meets them. Braced words are not looked into. */
  problems: SyntaxProblem[];
}

/** Spans from the first word to the last. */
export interface CommandNode extends Span {
  words: WordNode[];
  /** Offset of the newline, `;`, `]` or end of text that ends the command. */
  terminator: number;
  /** The first error in this command. Tcl runs the commands before it, then raises this. */
  problem: SyntaxProblem | undefined;
}

/** Spans the whole word, with its `{*}` and its delimiters. */
export interface WordNode extends Span {
  quoting: "bare" | "quoted" | "braced";
  expand: boolean;
  /** What lies between the delimiters. To parse a body in place, parse this range of the same text. */
  contentStart: number;
  contentEnd: number;
  parts: Part[];
  /** The word's value, if it holds no variable or command substitution. */
  literal: string | undefined;
}

export type Part = TextPart | VariablePart | ScriptPart;

export interface TextPart extends Span {
  type: "text";
  /** With backslash sequences replaced. */
  value: string;
}

/** Spans from the `$` to the end of the name or index. */
export interface VariablePart extends Span {
  type: "variable";
  name: string;
  nameStart: number;
  /** Written as `${name}`; the name may then itself be of the form `array(key)`. */
  braced: boolean;
  index: Part[] | undefined;
}

/** Spans the brackets too. */
export interface ScriptPart extends Span {
  type: "script";
  script: ScriptNode;
}
