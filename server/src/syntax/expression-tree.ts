import type { Part, Span } from "./tree";

export type UnaryOperator = "-" | "+" | "!" | "~";

/** How tightly each binary operator binds. */
export const PRECEDENCE = {
  "||": 1,
  "&&": 2,
  "|": 3,
  "^": 4,
  "&": 5,
  "==": 6,
  "!=": 6,
  eq: 6,
  ne: 6,
  in: 6,
  ni: 6,
  "<": 7,
  ">": 7,
  "<=": 7,
  ">=": 7,
  lt: 7,
  gt: 7,
  le: 7,
  ge: 7,
  "<<": 8,
  ">>": 8,
  "+": 9,
  "-": 9,
  "*": 10,
  "/": 10,
  "%": 10,
  "**": 11,
} as const;

export type BinaryOperator = keyof typeof PRECEDENCE;

export type ExpressionNode = ConstantNode | OperandNode | UnaryNode | BinaryNode | ConditionalNode | CallNode;

/** A number, or a boolean word such as `true`. */
export interface ConstantNode extends Span {
  type: "constant";
  text: string;
}

/** A variable, a `[…]`, or text in quotes or braces. */
export interface OperandNode extends Span {
  type: "operand";
  parts: Part[];
}

export interface UnaryNode extends Span {
  type: "unary";
  operator: UnaryOperator;
  operand: ExpressionNode;
}

export interface BinaryNode extends Span {
  type: "binary";
  operator: BinaryOperator;
  left: ExpressionNode;
  right: ExpressionNode;
}

export interface ConditionalNode extends Span {
  type: "conditional";
  condition: ExpressionNode;
  whenTrue: ExpressionNode;
  whenFalse: ExpressionNode;
}

export interface CallNode extends Span {
  type: "call";
  name: string;
  operands: ExpressionNode[];
}

/** The span is the offending text; it is empty where something is missing. */
export interface ExpressionProblem extends Span {
  /** The first line of Tcl's message. `_@_` in it refers to the start of the span. */
  summary: string;
  /** What Tcl adds after quoting the expression. */
  advice: string;
  /** The words of the error code after `TCL PARSE EXPR`. */
  code: string[];
}

export interface ParsedExpression {
  /** Missing if there is a problem. */
  root: ExpressionNode | undefined;
  /** Every operand read, in order, also when there is a problem further on. */
  operands: OperandNode[];
  problem: ExpressionProblem | undefined;
}
