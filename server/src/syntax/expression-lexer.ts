import { isDigit, isNameCharacter, isWhiteSpace } from "./characters";
import type { ExpressionProblem } from "./expression-tree";
import { Parser, type ParseOptions } from "./parser";
import type { Part, Span } from "./tree";

export interface ExpressionOptions extends ParseOptions {
  /** Takes what Tcl 9 adds: the operators `lt`, `le`, `gt` and `ge`, `#` comments, `0d10` and `1_000`. */
  tcl9?: boolean;
}

export interface Token extends Span {
  /** A `symbol` is an operator, a parenthesis or a comma. */
  kind: "constant" | "operand" | "function" | "symbol" | "end";
  text: string;
  parts: Part[];
}

/** Carries the first problem out of the recursive descent. */
export class ExpressionFailure {
  readonly problem: ExpressionProblem;

  constructor(summary: string, start: number, end: number, code: string[], advice = "") {
    this.problem = { summary, start, end, code, advice };
  }
}

const NUMBER =
  /0x[\da-f]+|0b[01]+|0o[0-7]+|(?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?|\d+e[-+]?\d+|0[0-7]*|\d+|inf(?:inity)?|nan(?:\([\da-f ]+\))?/iy;
const TCL9_NUMBER = /0[xbod][\da-f]+(?:_+[\da-f]+)*|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:e[-+]?\d[\d_]*)?/iy;
const SYMBOL = /\*\*|<<|>>|[<>=!]=|&&|\|\||[-+*/%<>&|^~!?:(),]|(?:eq|ne|in|ni)(?![a-zA-Z])/y;
const TCL9_SYMBOL = /[lg][te](?![a-zA-Z])/y;
const BOOLEAN = /^(?:t(?:r(?:ue?)?)?|f(?:a(?:l(?:se?)?)?)?|y(?:es?)?|no?|on|off?)$/i;
const NO_PARTS: Part[] = [];
export const LONGEST_QUOTATION = 25;

export class ExpressionLexer {
  private afterValue = false;

  constructor(
    private readonly text: string,
    private position: number,
    private readonly limit: number,
    private readonly options: ExpressionOptions,
  ) {}

  next(): Token {
    const token = this.read();
    this.afterValue = token.kind === "constant" || token.kind === "operand" || token.text === ")";
    return token;
  }

  private read(): Token {
    const start = (this.position = this.skipSpace(this.position));
    if (start >= this.limit) return this.take("end", 0);
    const character = this.text[start];
    // Tcl reports the missing operator before it looks into an operand, which may have an error of its own.
    if ('$["{'.includes(character)) return this.afterValue ? this.take("operand", 1) : this.operand(character);
    const symbol = this.symbolLength(start);
    if (symbol > 0) return this.take("symbol", symbol);
    const number = this.numberLength(start);
    if (number > 0) return this.take("constant", number);
    if (character === "=") throw new ExpressionFailure('incomplete operator "="', start, start + 1, ["PARTOP"]);
    if (character === "_" || !this.isNameAt(start)) throw this.invalidCharacter(start);
    return this.bareword(start);
  }

  private take(kind: Token["kind"], length: number): Token {
    const start = this.position;
    this.position += length;
    return { kind, start, end: this.position, text: this.text.slice(start, this.position), parts: NO_PARTS };
  }

  private skipSpace(start: number): number {
    const { text, limit } = this;
    let at = start;
    while (at < limit) {
      if (isWhiteSpace(text.charCodeAt(at))) at++;
      else if (text[at] === "\\" && (text[at + 1] === "\n" || (this.options.acceptCrLf && text[at + 1] === "\r"))) at++;
      else if (text[at] === "#" && this.options.tcl9) while (at < limit && text[at] !== "\n") at++;
      else break;
    }
    return at;
  }

  private matchLength(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? Math.min(pattern.lastIndex, this.limit) - start : 0;
  }

  private symbolLength(start: number): number {
    return this.matchLength(SYMBOL, start) || (this.options.tcl9 ? this.matchLength(TCL9_SYMBOL, start) : 0);
  }

  /** A number that runs on into letters is the start of a bare word, unless the letters are an operator. */
  private numberLength(start: number): number {
    const length = (this.options.tcl9 && this.matchLength(TCL9_NUMBER, start)) || this.matchLength(NUMBER, start);
    const end = start + length;
    if (length === 0 || !this.isNameAt(end)) return length;
    return /\W/.test(this.text.slice(start, end)) || this.symbolLength(end) > 0 ? length : 0;
  }

  private isNameAt(at: number): boolean {
    return at < this.limit && isNameCharacter(this.text.charCodeAt(at));
  }

  private bareword(start: number): Token {
    let end = start;
    while (this.isNameAt(end)) end++;
    const after = this.skipSpace(end);
    if (after < this.limit && this.text[after] === "(") return this.take("function", end - start);
    const word = this.text.slice(start, end);
    if (BOOLEAN.test(word)) return this.take("constant", end - start);
    const shown = word.length < LONGEST_QUOTATION ? word : word.slice(0, LONGEST_QUOTATION - 3) + "...";
    let advice = `should be "$${shown}" or "{${shown}}" or "${shown}(...)" or ...`;
    const radix = this.intendedRadix(word, start);
    if (radix !== undefined) advice += ` (invalid ${radix} number?)`;
    const code = radix === undefined ? ["BAREWORD"] : ["BADNUMBER", radix.toUpperCase()];
    throw new ExpressionFailure(`invalid bareword "${shown}"`, start, end, code, advice);
  }

  private intendedRadix(word: string, start: number): string | undefined {
    const valid = this.matchLength(NUMBER, start);
    if (word[0] !== "0" || (valid > 1 && !isDigit(word.charCodeAt(valid)))) return undefined;
    if (word[1] === "b") return "binary";
    return word[1] === "o" || isDigit(word.charCodeAt(1)) ? "octal" : undefined;
  }

  private operand(opener: string): Token {
    const start = this.position;
    const parser = new Parser(this.text, start, this.limit, this.options);
    let parts: Part[];
    if (opener === "$") {
      const variable = parser.variable();
      if (variable === undefined) throw this.invalidCharacter(start);
      parts = [variable];
    } else {
      parts = opener === "[" ? [parser.substitution()] : parser.delimitedWord().parts;
    }
    if (parser.problems.length > 0) {
      const { kind, message, start: at } = parser.problems[0];
      const unclosed = kind.startsWith("missing");
      throw new ExpressionFailure(message, at, unclosed ? at + 1 : at, unclosed ? ["UNBALANCED"] : []);
    }
    this.position = parser.position;
    return { kind: "operand", start, end: this.position, text: "", parts };
  }

  private invalidCharacter(start: number): ExpressionFailure {
    const character = String.fromCodePoint(this.text.codePointAt(start) ?? 0);
    return new ExpressionFailure(`invalid character "${character}"`, start, start + character.length, ["BADCHAR"]);
  }
}
