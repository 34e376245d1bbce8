// Reads indexes into lists and strings: 3, end, end-1, 2+1.
import { TclError } from "../completion";
import { asInteger, looksLikeBadOctal } from "./numbers";
import { stringOf, type Value } from "./value";

const SUM = /^[\t-\r ]*([-+]?\w+)([-+])(\S+)[\t-\r ]*$/;

/** The position that an index names, where `last` is that of `end`. It may lie outside the list or string. */
export function indexOf(value: Value, last: number): number {
  if (typeof value === "number" && (value | 0) === value) return value;
  const index = asIndex(value, last);
  if (index !== undefined) return index;
  const text = stringOf(value);
  const hint = looksLikeBadOctal(text.replace(/^end-/, "")) ? " (looks like invalid octal number)" : "";
  const message = `bad index "${text}": must be integer?[+-]integer? or end?[+-]integer?${hint}`;
  throw new TclError(message, ["TCL", "VALUE", "INDEX"]);
}

export function asIndex(value: Value, last: number): number | undefined {
  if (value === "end") return last;
  if (typeof value === "number") return asOffset(value);
  const text = stringOf(value);
  if (text.charCodeAt(0) === 101) return fromEnd(text, last);
  const whole = asOffset(text);
  if (whole !== undefined) return whole;
  const sum = SUM.exec(text);
  return sum === null ? undefined : combine(asOffset(sum[1]), sum[2], asOffset(sum[3]));
}

function fromEnd(text: string, last: number): number | undefined {
  if ("end".startsWith(text)) return last;
  if (!text.startsWith("end") || text.charCodeAt(4) <= 32) return undefined;
  return combine(last, text[3], asOffset(text.slice(4)));
}

function combine(base: number | undefined, sign: string, offset: number | undefined): number | undefined {
  if (base === undefined || offset === undefined) return undefined;
  if (sign === "+") return (base + offset) | 0;
  return sign === "-" ? (base - offset) | 0 : undefined;
}

function asOffset(value: Value): number | undefined {
  const integer = asInteger(value);
  return typeof integer === "number" && Math.abs(integer) <= 0xffffffff ? integer | 0 : undefined;
}
