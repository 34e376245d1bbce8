// Converts between numbers and bigints through memory. V8 compiles that in line, and `BigInt()` and `Number()` not.

const WORD = 2 ** 32;
const whole = new BigInt64Array(1);
const halves = new Int32Array(whole.buffer);
const LOW = new Int32Array(BigInt64Array.of(1n).buffer).indexOf(1);
const HIGH = 1 - LOW;

export function toBig(integer: number | bigint): bigint {
  if (typeof integer === "bigint") return integer;
  halves[LOW] = integer;
  halves[HIGH] = Math.floor(integer / WORD);
  return whole[0];
}

/** For a bigint that is a safe integer. */
export function fromBig(integer: bigint): number {
  whole[0] = integer;
  return halves[HIGH] * WORD + (halves[LOW] >>> 0);
}

/** The lowest 32 bits of `integer >> count`, for a count below 32. */
export function lowWordAfterShift(integer: number | bigint, count: number): number {
  whole[0] = toBig(integer);
  return count === 0 ? halves[LOW] : (halves[LOW] >>> count) | (halves[HIGH] << (32 - count));
}
