// Builds the words of calls that are passed on.
import type { Value } from "../values/value";

/** The words of `prefix`, and then those of `words` from `start` on. */
export function withPrefix(prefix: readonly Value[], words: readonly Value[], start: number): Value[] {
  const call = new Array<Value>(prefix.length + words.length - start);
  for (let at = 0; at < prefix.length; at++) call[at] = prefix[at];
  for (let at = start, to = prefix.length; at < words.length; at++, to++) call[to] = words[at];
  return call;
}
