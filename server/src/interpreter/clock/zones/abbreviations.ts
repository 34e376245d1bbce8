/** The names of zones that `clock scan` knows within a date. */

export interface Abbreviation {
  /** Of standard time, east of Greenwich. */
  hours: number;
  isSummer: boolean;
}

/** The offset of standard time in hours, the names of standard time, and those of summer time. */
const ZONES: [hours: number, standard: string, summer: string][] = [
  [-12, "y idlw", ""],
  [-11, "x nt", ""],
  [-10, "w hst ahst cat", "hdt"],
  [-9, "v yst", "ydt"],
  [-8, "u pst", "pdt"],
  [-7, "t mst", "mdt"],
  [-6, "s cst", "cdt"],
  [-5, "r est", "edt"],
  [-4, "q ast", "adt"],
  [-3.5, "nst nft", "ndt"],
  [-3, "p", ""],
  [-2, "o at", ""],
  [-1, "n wat", ""],
  [0, "z gmt ut utc uct wet", "bst"],
  [1, "a cet met mewt swt fwt", "cest mest sst fst"],
  [2, "b eet", "eest"],
  [3, "c bt", ""],
  [3.5, "it", ""],
  [4, "d zp4", ""],
  [5, "e zp5", ""],
  [5.5, "ist", ""],
  [6, "f zp6", ""],
  [7, "g wast", "wadt"],
  [7.5, "jt", ""],
  [8, "h cct", ""],
  [9, "i jst kst", "jdt kdt"],
  [9.5, "cast", "cadt"],
  [10, "k east gst", "eadt"],
  [11, "l", ""],
  [12, "m nzt nzst idle", "nzdt"],
];

/** Takes a name in lower case. */
export function findAbbreviation(name: string): Abbreviation | undefined {
  if (name === "") return undefined;
  for (const [hours, standard, summer] of ZONES) {
    if (standard.split(" ").includes(name)) return { hours, isSummer: false };
    if (summer.split(" ").includes(name)) return { hours, isSummer: true };
  }
  return undefined;
}
