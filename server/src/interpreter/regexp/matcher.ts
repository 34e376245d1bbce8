/** A match as text. */
export interface RegexpMatch {
  /** Where the match begins. */
  readonly index: number;
  /** The matched text at 0, then that of each group; undefined for a group that took no part. */
  readonly [group: number]: string | undefined;
  readonly 0: string;
}

/**
 * Each method searches from `start`, which is at most the length of the text. As in Tcl, nothing before `start` is
 * seen, except that `^` matches there only at the start of a line.
 */
export interface Matcher {
  test(text: string, start: number): boolean;
  /** The start and the end (exclusive) of the match, then of each group; -1 and -1 for a group that took no part. */
  exec(text: string, start: number): number[] | undefined;
  /** Faster than `exec` where the offsets of groups are not needed. */
  match(text: string, start: number): RegexpMatch | undefined;
}
