// The digits of %f, %e and %g. JavaScript's own methods round an exact half up, where C takes the even digit,
// and stop at 100 digits and at 1e21. Those cases are worked out with big integers.

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
const MOST_NATIVE_DIGITS = 100;
/** No double has a digit other than 0 this far after its first digit, or after the point. */
const MOST_EXACT_DIGITS = 1100;

/** Formats a finite number that is not negative. */
export function formatMagnitude(size: number, conversion: string, precision: number, alternate: boolean): string {
  if (conversion === "f") return withPoint(fixedDigits(size, precision), precision, alternate);
  const isGeneral = conversion === "g" || conversion === "G";
  const decimals = isGeneral ? Math.max(precision - 1, 0) : precision;
  const { digits, exponent } = significantDigits(size, decimals);
  const isFixed = isGeneral && exponent >= -4 && exponent <= decimals;
  let text = withPoint(digits, isFixed ? decimals - exponent : decimals, alternate);
  if (isGeneral && !alternate) text = withoutTrailingZeros(text);
  return isFixed ? text : `${text}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function withPoint(digits: string, decimals: number, keepsLonePoint: boolean): string {
  if (decimals === 0) return keepsLonePoint ? `${digits}.` : digits;
  if (digits.length <= decimals) return `0.${digits.padStart(decimals, "0")}`;
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

function withoutTrailingZeros(text: string): string {
  if (!text.includes(".")) return text;
  let end = text.length;
  while (text[end - 1] === "0") end--;
  return text.slice(0, text[end - 1] === "." ? end - 1 : end);
}

/** The digits of the number rounded to so many decimals, without the point. */
function fixedDigits(size: number, decimals: number): string {
  if (decimals < POWERS_OF_TEN.length) {
    // The product is off by much less than its distance from a half.
    const scaled = size * POWERS_OF_TEN[decimals];
    const rounded = Math.round(scaled);
    if (scaled < 1e12 && Math.abs(scaled - rounded) < 0.499) return `${rounded}`;
  }
  if (size >= 1e21 || decimals > MOST_NATIVE_DIGITS || mayBeHalf(size, decimals)) return exactDigits(size, decimals);
  return size.toFixed(decimals).replace(".", "");
}

function significantDigits(size: number, decimals: number): { digits: string; exponent: number } {
  const native = size.toExponential(Math.min(decimals, MOST_NATIVE_DIGITS));
  const mantissaEnd = native.lastIndexOf("e");
  const exponent = Number(native.slice(mantissaEnd + 1));
  if (size === 0) return { digits: "0".repeat(decimals + 1), exponent };
  if (decimals <= MOST_NATIVE_DIGITS && !mayBeHalf(size, decimals - exponent)) {
    return { digits: native[0] + native.slice(2, mantissaEnd), exponent };
  }
  return { digits: exactDigits(size, decimals - exponent), exponent };
}

/** Whether the number could lie exactly between its two neighbours with so many decimals. */
function mayBeHalf(size: number, decimals: number): boolean {
  return (size * 2 ** (decimals + 1)) % 2 === 1;
}

/** `size` times ten to the power of `decimals`, rounded to the nearest integer and at a half to the even one. */
function exactDigits(size: number, decimals: number): string {
  if (decimals > MOST_EXACT_DIGITS) {
    return exactDigits(size, MOST_EXACT_DIGITS) + "0".repeat(decimals - MOST_EXACT_DIGITS);
  }
  let whole = size;
  let denominator = 1n;
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  let numerator = BigInt(whole);
  if (decimals >= 0) numerator *= 10n ** BigInt(decimals);
  else denominator *= 10n ** BigInt(-decimals);
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return `${excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient}`;
}
