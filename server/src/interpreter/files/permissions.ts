// The two ways to write permissions other than as a number.

const LISTING = /^[r-][w-][xsS-][r-][w-][xsS-][r-][w-][xtT-]$/;
const CLAUSE = /^([ugoa]*)([-+=])([rwxst]*)$/;
const CLASS_BITS: Record<string, number> = { u: 0o4700, g: 0o2070, o: 0o1007, a: 0o7777 };
const RIGHT_BITS: Record<string, number> = { r: 0o444, w: 0o222, x: 0o111, s: 0o6000, t: 0o1000 };

function bitsOf(letters: string, table: Record<string, number>): number {
  return [...letters].reduce((bits, letter) => bits | table[letter], 0);
}

function parseListing(text: string): number {
  let mode = 0;
  [..."ugo"].forEach((who, index) => {
    const letters = text.slice(3 * index, 3 * index + 3).replace(/[st]/, "x$&");
    mode |= CLASS_BITS[who] & bitsOf(letters.toLowerCase().replaceAll("-", ""), RIGHT_BITS);
  });
  return mode;
}

/** The mode after `rwxr-xr-x` or `u+s,go-rw` has been applied to it; nothing if the text is neither. */
export function applyPermissions(text: string, oldMode: number): number | undefined {
  if (LISTING.test(text)) return parseListing(text);
  let mode = oldMode;
  for (const clause of text === "" ? [] : text.split(",")) {
    const match = CLAUSE.exec(clause);
    if (match === null) return undefined;
    const [, who, operator, rights] = match;
    const affected = bitsOf(who === "" ? "a" : who, CLASS_BITS);
    const bits = affected & bitsOf(rights, RIGHT_BITS);
    if (operator === "=") mode &= ~affected;
    mode = operator === "-" ? mode & ~bits : mode | bits;
  }
  return mode;
}
