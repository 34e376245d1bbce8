/** The tree of a regular expression. Characters are UTF-16 units. */

export interface RegexpFlags {
  nocase?: boolean;
  expanded?: boolean;
  /** `.` and `[^…]` do not match a newline. */
  lineStop?: boolean;
  /** `^` and `$` also match at a newline. */
  lineAnchor?: boolean;
}

export const CLASS_NAMES = [
  "alnum",
  "alpha",
  "ascii",
  "blank",
  "cntrl",
  "digit",
  "graph",
  "lower",
  "print",
  "punct",
  "space",
  "upper",
  "xdigit",
] as const;

/** A class of a bracket expression, or `word` for `\w`. */
export type ClassName = (typeof CLASS_NAMES)[number] | "word";

/** Matches one character: a literal, a bracket expression, a class escape, or `.` (the negated empty set). */
export interface SetNode {
  kind: "set";
  negated: boolean;
  ranges: [first: number, last: number][];
  classes: ClassName[];
}

export type Constraint =
  "lineStart" | "lineEnd" | "textStart" | "textEnd" | "wordStart" | "wordEnd" | "wordEdge" | "notWordEdge";

export type Preference = "longest" | "shortest";

export interface RepeatNode {
  kind: "repeat";
  body: RegexpNode;
  minimum: number;
  maximum: number;
  /** Undefined for `{m}`, which keeps the preference of its body. */
  preference: Preference | undefined;
}

export interface GroupNode {
  kind: "group";
  body: RegexpNode;
  /** Undefined if the group does not capture. */
  index: number | undefined;
}

export interface LookaheadNode {
  kind: "lookahead";
  body: RegexpNode;
  negated: boolean;
}

export interface BackReferenceNode {
  kind: "backReference";
  index: number;
  group: GroupNode;
}

export type RegexpNode =
  | SetNode
  | RepeatNode
  | GroupNode
  | LookaheadNode
  | BackReferenceNode
  | { kind: "constraint"; constraint: Constraint }
  | { kind: "sequence"; items: RegexpNode[] }
  | { kind: "alternation"; branches: RegexpNode[] };

/** What `regexp -about` can say of a pattern, in the order in which it says it. */
export const NOTES = [
  "REG_UBACKREF",
  "REG_ULOOKAHEAD",
  "REG_UBOUNDS",
  "REG_UBRACES",
  "REG_UBSALNUM",
  "REG_UPBOTCH",
  "REG_UBBS",
  "REG_UNONPOSIX",
  "REG_UUNSPEC",
  "REG_UUNPORT",
  "REG_ULOCALE",
  "REG_UEMPTYMATCH",
  "REG_UIMPOSSIBLE",
  "REG_USHORTEST",
] as const;

export type Note = (typeof NOTES)[number];

export const ERROR_MESSAGES = {
  REG_BADPAT: "invalid regexp (reg version 0.8)",
  REG_ECOLLATE: "invalid collating element",
  REG_ECTYPE: "invalid character class",
  REG_EESCAPE: "invalid escape \\ sequence",
  REG_ESUBREG: "invalid backreference number",
  REG_EBRACK: "brackets [] not balanced",
  REG_EPAREN: "parentheses () not balanced",
  REG_EBRACE: "braces {} not balanced",
  REG_BADBR: "invalid repetition count(s)",
  REG_ERANGE: "invalid character range",
  REG_BADRPT: "quantifier operand invalid",
  REG_BADOPT: "invalid embedded option",
  REG_ETOOBIG: "regular expression is too complex",
} as const;

export interface RegexpError {
  code: keyof typeof ERROR_MESSAGES;
  /** Tcl's words, which follow "couldn't compile regular expression pattern: ". */
  message: string;
  /** Where in the pattern the fault was noticed. */
  offset: number;
}

export interface ParsedRegexp {
  /** An empty sequence if there is an error. */
  tree: RegexpNode;
  groupCount: number;
  /** The flags that were passed, as changed by embedded options. */
  flags: RegexpFlags;
  notes: Set<Note>;
  error?: RegexpError;
}

export function childrenOf(node: RegexpNode): RegexpNode[] {
  if (node.kind === "sequence") return node.items;
  if (node.kind === "alternation") return node.branches;
  return "body" in node ? [node.body] : [];
}

export function containsNode(node: RegexpNode, isWanted: (node: RegexpNode) => boolean): boolean {
  return isWanted(node) || childrenOf(node).some((child) => containsNode(child, isWanted));
}

export function literalNode(code: number): SetNode {
  return { kind: "set", negated: false, ranges: [[code, code]], classes: [] };
}
