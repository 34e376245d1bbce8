import { firstBytes, fitsBytes, lastBytes } from "./byte-limits";
import {
  ExpressionFailure,
  ExpressionLexer,
  LONGEST_QUOTATION,
  type ExpressionOptions,
  type Token,
} from "./expression-lexer";
import {
  PRECEDENCE,
  type BinaryOperator,
  type ExpressionNode,
  type ExpressionProblem,
  type OperandNode,
  type ParsedExpression,
  type UnaryOperator,
} from "./expression-tree";
import { DEFAULT_NESTING_LIMIT } from "./parser";

/** Parses a range of `text` as an `expr` expression. It never fails: the first error is in `problem`. */
export function parseExpression(
  text: string,
  start = 0,
  end = text.length,
  options: ExpressionOptions = {},
): ParsedExpression {
  const operands: OperandNode[] = [];
  try {
    const lexer = new ExpressionLexer(text, start, end, options);
    const root = new ExpressionParser(lexer, operands, options.nestingLimit ?? DEFAULT_NESTING_LIMIT).whole();
    return { root, operands, problem: undefined };
  } catch (failure) {
    if (!(failure instanceof ExpressionFailure)) throw failure;
    return { root: undefined, operands, problem: failure.problem };
  }
}

/** Tcl's whole message for a problem in the expression that spans `start` to `end`. */
export function describeExpressionProblem(
  problem: ExpressionProblem,
  text: string,
  start: number,
  end: number,
): string {
  const kept = LONGEST_QUOTATION - 3;
  const isShort = (piece: string): boolean => fitsBytes(piece, LONGEST_QUOTATION - 1);
  const shorten = (piece: string): string => (isShort(piece) ? piece : firstBytes(piece, kept) + "...");
  const before = text.slice(start, problem.start);
  const quotation =
    (isShort(before) ? before : "..." + lastBytes(before, kept)) +
    shorten(text.slice(problem.start, problem.end)) +
    (problem.summary.endsWith("_@_") ? "_@_" : "") +
    shorten(text.slice(problem.end, end));
  return `${problem.summary}\nin expression "${quotation}"${problem.advice === "" ? "" : ";\n" + problem.advice}`;
}

type Enclosure = "parentheses" | "call";

class ExpressionParser {
  private token: Token;
  private previous: Token | undefined = undefined;
  private depth = 0;

  constructor(
    private readonly lexer: ExpressionLexer,
    private readonly operands: OperandNode[],
    private readonly nestingLimit: number,
  ) {
    this.token = lexer.next();
  }

  whole(): ExpressionNode {
    if (this.token.kind === "end") throw this.failure("empty expression", "EMPTY");
    const root = this.conditional();
    if (this.advance().kind !== "end") throw this.unexpected(this.previous);
    return root;
  }

  private advance(): Token {
    const token = this.token;
    this.previous = token;
    if (token.kind !== "end" && !this.isOutOfPlace(token)) this.token = this.lexer.next();
    return token;
  }

  /** Whether the token ends parsing with an error, so that what follows it must not be looked at. */
  private isOutOfPlace(token: Token): boolean {
    return this.depth === 0 && token.kind === "symbol" && (token.text === ")" || token.text === ",");
  }

  private at(symbol: string): boolean {
    return this.token.kind === "symbol" && this.token.text === symbol;
  }

  private nested(parse: () => ExpressionNode): ExpressionNode {
    if (++this.depth > this.nestingLimit) throw this.failure("expression is nested too deeply", "LIMIT");
    const node = parse();
    this.depth--;
    return node;
  }

  private conditional(): ExpressionNode {
    const condition = this.binary(1);
    if (!this.at("?")) return condition;
    this.advance();
    const whenTrue = this.nested(() => this.conditional());
    if (!this.at(":")) throw this.missing('operator ":"');
    this.advance();
    const whenFalse = this.nested(() => this.conditional());
    return { type: "conditional", start: condition.start, end: whenFalse.end, condition, whenTrue, whenFalse };
  }

  private binary(weakest: number): ExpressionNode {
    let left = this.unary();
    for (;;) {
      const { kind, text } = this.token;
      if (kind !== "end" && (kind !== "symbol" || "(!~".includes(text))) throw this.missing("operator");
      const operator = text as BinaryOperator;
      const precedence: number | undefined = PRECEDENCE[operator];
      if (precedence === undefined || precedence < weakest) return left;
      this.advance();
      const right = operator === "**" ? this.nested(() => this.binary(precedence)) : this.binary(precedence + 1);
      left = { type: "binary", start: left.start, end: right.end, operator, left, right };
    }
  }

  private unary(): ExpressionNode {
    const { kind, text, start, end, parts } = this.token;
    if (kind === "end" || (kind === "symbol" && !["(", "-", "+", "!", "~"].includes(text))) throw this.missingOperand();
    if (kind === "operand") {
      const operand: OperandNode = { type: "operand", start, end, parts };
      this.operands.push(operand);
      this.advance();
      return operand;
    }
    this.advance();
    if (kind === "constant") return { type: "constant", start, end, text };
    if (kind === "function") return this.nested(() => this.call(text, start));
    if (text === "(") return this.nested(() => this.parenthesized());
    const operand = this.nested(() => this.unary());
    return { type: "unary", start, end: operand.end, operator: text as UnaryOperator, operand };
  }

  private parenthesized(): ExpressionNode {
    if (this.at(")")) throw this.failure("empty subexpression at _@_", "EMPTY", true);
    const inner = this.conditional();
    this.closeParenthesis("parentheses");
    return inner;
  }

  private call(name: string, start: number): ExpressionNode {
    this.advance();
    const operands: ExpressionNode[] = [];
    if (this.at(",")) throw this.failure("missing function argument at _@_", "UNBALANCED", true);
    if (!this.at(")")) operands.push(this.conditional());
    while (this.at(",")) {
      this.advance();
      if (this.at(")") || this.token.kind === "end") throw this.missing("function argument");
      operands.push(this.conditional());
    }
    return { type: "call", start, end: this.closeParenthesis("call").end, name, operands };
  }

  private closeParenthesis(enclosure: Enclosure): Token {
    if (!this.at(")")) throw this.unexpected(this.token, enclosure);
    return this.advance();
  }

  private missingOperand(): ExpressionFailure {
    const afterParenthesis = this.previous?.kind === "symbol" && this.previous.text === "(";
    if (this.token.kind === "end" && afterParenthesis) return this.unexpected(this.token);
    if (this.previous === undefined && this.at(")")) return this.unexpected(this.token);
    return this.missing("operand");
  }

  /** The failure for a token that follows a whole expression but does not close it. */
  private unexpected(token = this.token, enclosure?: Enclosure): ExpressionFailure {
    const fail = (summary: string, code: string): ExpressionFailure =>
      new ExpressionFailure(summary, token.start, token.end, [code]);
    if (token.kind === "end") return fail("unbalanced open paren", "UNBALANCED");
    if (token.text === ")") return fail("unbalanced close paren", "UNBALANCED");
    if (token.text === ",") return fail('unexpected "," outside function argument list', "SURPRISE");
    // Tcl notices a stray colon only at the end of the operand after it.
    if (this.token === token) this.advance();
    this.conditional();
    const misplacedEnd = enclosure === undefined ? this.at(")") : this.token.kind === "end";
    if (misplacedEnd || (this.at(",") && enclosure !== "call")) return this.unexpected();
    return this.failure('unexpected operator ":" without preceding "?"', "SURPRISE");
  }

  private missing(what: string): ExpressionFailure {
    return this.failure(`missing ${what} at _@_`, "MISSING", true);
  }

  private failure(summary: string, code: string, beforeToken = false): ExpressionFailure {
    const { start, end } = this.token;
    return new ExpressionFailure(summary, start, beforeToken ? start : end, [code]);
  }
}
