// Formulas on safe integers. Knowing the range of each part saves most checks for overflow.
import { Attempt, type Formula, type Leaf } from "./formula";

interface Bounded {
  code: string;
  least: number;
  most: number;
}

const SAFE = Number.MAX_SAFE_INTEGER;
const WORD = 2 ** 32;

export function isSafe(code: string): string {
  return `${code} <= ${SAFE} && ${code} >= -${SAFE}`;
}

function isUnsignedWord({ least, most }: Bounded): boolean {
  return least >= 0 && most < WORD;
}

function isMask(formula: Formula): formula is Leaf & { number: number } {
  return formula.kind === "leaf" && typeof formula.number === "number" && formula.number >= 0 && formula.number < WORD;
}

export function isMasked(formula: Formula): boolean {
  return formula.kind === "binary" && formula.operator === "&" && (isMask(formula.left) || isMask(formula.right));
}

export class IntegerAttempt extends Attempt {
  code(formula: Formula): string {
    return this.exact(formula).code;
  }

  protected exact(formula: Formula): Bounded {
    if (formula.kind === "leaf") return this.leaf(formula);
    if (formula.kind === "unary") {
      if (formula.operator === "wide") return this.exact(formula.operand);
      const { code, least, most } = this.exact(formula.operand);
      const offset = formula.operator === "~" ? -1 : 0;
      return this.checked(`(${offset} - ${code})`, [offset - least, offset - most]);
    }
    const { operator } = formula;
    if (operator === "&" && isMask(formula.right)) return this.masked(formula.left, formula.right.number);
    if (operator === "&" && isMask(formula.left)) return this.masked(formula.right, formula.left.number);
    const left = this.exact(formula.left);
    const right = this.exact(formula.right);
    switch (operator) {
      case "+":
        return this.checked(`(${left.code} + ${right.code})`, [left.least + right.least, left.most + right.most]);
      case "-":
        return this.checked(`(${left.code} - ${right.code})`, [left.least - right.most, left.most - right.least]);
      case "*":
        return this.product(left, right);
      case "/":
        return this.quotient(left, right);
      case "%":
        return this.remainder(left, right);
      case "<<":
        return this.product(left, this.powerOfTwo(right));
      case ">>":
        return this.shiftRight(left, right);
      case "**":
        this.possible = false;
        return left;
      default:
        return this.bitwise(operator, left, right);
    }
  }

  private leaf({ quick, isInteger, number, isText }: Leaf): Bounded {
    if (typeof number === "number") return { code: `(${number})`, least: number, most: number };
    if (number !== undefined || isText) this.possible = false;
    const code = this.keep(quick);
    if (!isInteger) this.require(`typeof ${code} === "number"`);
    return { code, least: -SAFE, most: SAFE };
  }

  private checked(code: string, extremes: number[]): Bounded {
    const least = Math.min(...extremes);
    const most = Math.max(...extremes);
    if (least >= -SAFE && most <= SAFE) return { code, least, most };
    const kept = this.keep(code);
    this.require(isSafe(kept));
    return { code: kept, least: Math.max(least, -SAFE), most: Math.min(most, SAFE) };
  }

  /** Here and below, adding 0 turns JavaScript's negative zero into the integer. */
  private product(left: Bounded, right: Bounded): Bounded {
    const extremes = [left.least, left.most].flatMap((factor) => [factor * right.least, factor * right.most]);
    return this.checked(`(${left.code} * ${right.code} + 0)`, extremes);
  }

  private positive(operand: Bounded): string {
    const code = this.keep(operand.code);
    if (operand.least <= 0) this.require(`${code} > 0`);
    return code;
  }

  private quotient(left: Bounded, right: Bounded): Bounded {
    const code = `Math.floor(${left.code} / ${this.positive(right)})`;
    return { code, least: Math.min(left.least, 0), most: Math.max(left.most, 0) };
  }

  private remainder(left: Bounded, right: Bounded): Bounded {
    const divisor = this.positive(right);
    const rest = this.keep(`(${left.code} % ${divisor})`);
    return { code: `(${rest} < 0 ? ${rest} + ${divisor} : ${rest} + 0)`, least: 0, most: Math.max(right.most, 0) };
  }

  protected shiftCount({ code, least, most }: Bounded): string {
    const count = this.keep(code);
    if (least < 0 || most > 31) this.require(`${count} >= 0 && ${count} < 32`);
    return count;
  }

  private powerOfTwo(count: Bounded): Bounded {
    const power = 2 ** count.least;
    if (count.least === count.most && power >= 1 && power <= SAFE)
      return { code: `${power}`, least: power, most: power };
    return { code: `(1 << ${this.shiftCount(count)} >>> 0)`, least: 1, most: WORD / 2 };
  }

  private shiftRight(left: Bounded, right: Bounded): Bounded {
    if (right.least > 31) return this.quotient(left, this.powerOfTwo(right));
    const count = this.shiftCount(right);
    const number = this.keep(left.code);
    const wide = `(${number} | 0) === ${number} ? ${number} >> ${count} : Math.floor(${number} / (1 << ${count} >>> 0))`;
    const code = isUnsignedWord(left) ? `(${number} >>> ${count})` : `(${wide})`;
    return { code, least: Math.min(left.least, 0), most: Math.max(left.most, 0) };
  }

  private bitwise(operator: "&" | "|" | "^", left: Bounded, right: Bounded): Bounded {
    const fits =
      operator === "&" ? isUnsignedWord(left) || isUnsignedWord(right) : isUnsignedWord(left) && isUnsignedWord(right);
    if (fits) return { code: `((${left.code} ${operator} ${right.code}) >>> 0)`, least: 0, most: WORD - 1 };
    const code = this.keep(this.safeBitwise(operator, left.code, right.code));
    this.require(`${code} >= -${SAFE}`);
    return { code, least: -SAFE, most: SAFE };
  }

  /** JavaScript's bit operators see only 32 bits, so larger integers are taken in two halves. It may give -(2 ** 53). */
  protected safeBitwise(operator: "&" | "|" | "^", leftCode: string, rightCode: string): string {
    const left = this.keep(leftCode);
    const right = this.keep(rightCode);
    const low = `(${left} ${operator} ${right})`;
    const high = `(Math.floor(${left} / ${WORD}) ${operator} Math.floor(${right} / ${WORD}))`;
    return `((${left} | 0) === ${left} && (${right} | 0) === ${right} ? ${low} : ${high} * ${WORD} + (${low} >>> 0))`;
  }

  private masked(formula: Formula, mask: number): Bounded {
    return { code: `((${this.lowWord(formula)} & ${mask}) >>> 0)`, least: 0, most: mask };
  }

  /** Code for the lowest 32 bits alone, which is all that a mask needs: hashes thus never overflow into bigints. */
  protected lowWord(formula: Formula): string {
    if (formula.kind === "unary")
      return `(${formula.operator === "wide" ? "" : formula.operator}${this.lowWord(formula.operand)} | 0)`;
    if (formula.kind === "leaf" || !["+", "-", "*", "&", "|", "^", "<<"].includes(formula.operator))
      return `(${this.code(formula)} | 0)`;
    const left = this.lowWord(formula.left);
    if (formula.operator === "<<") return `(${left} << ${this.shiftCount(this.exact(formula.right))})`;
    const right = this.lowWord(formula.right);
    return formula.operator === "*" ? `Math.imul(${left}, ${right})` : `((${left} ${formula.operator} ${right}) | 0)`;
  }
}
