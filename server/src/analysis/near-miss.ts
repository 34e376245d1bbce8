import { distance } from "fastest-levenshtein";

/** Below this length, one edit turns a name into too many others for a suggestion to mean anything. */
const SHORTEST_NAME = 3;
const LONG_NAME = 8;

/** The candidate that `name` is most likely a slip for, if any is within `mostEdits`. A swap of neighbours is one edit. */
export function nearMiss(
  name: string,
  candidates: Iterable<string>,
  mostEdits = name.length >= LONG_NAME ? 2 : 1,
): string | undefined {
  let best: string | undefined;
  let fewest = mostEdits;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > mostEdits) continue;
    if (Math.max(candidate.length, name.length) < SHORTEST_NAME) continue;
    const edits = editCount(name, candidate);
    if (edits < fewest || (edits === fewest && (best === undefined || candidate < best))) {
      best = candidate;
      fewest = edits;
    }
  }
  return best;
}

/** The end of a message, for a suggestion that may be missing. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? "" : `; did you mean "${suggestion}"?`;
}

/** Swaps and changes of case count a little less than other edits, so that they win a tie. */
function editCount(name: string, candidate: string): number {
  const edits = distance(name, candidate);
  if (edits === 0 || name.length !== candidate.length) return edits;
  if (name.toLowerCase() === candidate.toLowerCase()) return 0.5;
  return edits === 2 && isSwap(name, candidate) ? 0.75 : edits;
}

function isSwap(name: string, candidate: string): boolean {
  let at = 0;
  while (name[at] === candidate[at]) at++;
  return name[at] === candidate[at + 1] && name[at + 1] === candidate[at];
}
