/**
 * Proves, where it can, that JavaScript's backtracking gives Tcl's answer for a pattern, and bounds the work.
 * There are two proofs: for patterns that match a text in at most one way, and for flat ones.
 */
import { childrenOf, containsNode, type RegexpNode } from "../../syntax/regexp";
import { intersects, type CharacterSet } from "./character-set";
import { NfaPaths } from "./nfa-paths";
import { collectPreferences, type Pattern } from "./pattern";

/** The most steps that a backtracking search may need, unless they grow only in line with the text. */
const STEP_BUDGET = 200_000;

/** Larger patterns are left to the automata, and the proof itself stays cheap. */
const MAXIMUM_SIZE = 600;

/** An item of a flat pattern that reads characters. */
interface Run {
  set: CharacterSet;
  minimum: number;
  maximum: number;
}

/** The longest text that may be left to `RegExp`: Infinity if its work is linear, and -1 if it may never be used. */
export function longestNativeText(pattern: Pattern): number {
  if (pattern.hasBackReferences || expandedSize(pattern.tree) > MAXIMUM_SIZE) return -1;
  if (containsNode(pattern.tree, (node) => node.kind === "lookahead" && !isCheapLookahead(pattern, node.body))) {
    return -1;
  }
  const searchDegree = pattern.isAnchored ? 0 : 1;
  const paths = new NfaPaths(pattern, pattern.tree);
  // With one path for each text, the submatches are beyond dispute, and no state is tried twice at a position.
  if (paths.isUnambiguous() && paths.findsPreferredEndFirst()) {
    return longestTextForDegree(paths.failsQuickly() ? 1 : 1 + searchDegree);
  }
  // Of two ways to match a flat pattern, taking the later of each boundary is a third way, and so is taking the
  // earlier. One way is thus best for the whole and for every part, and backtracking comes upon it first.
  const runs = flatten(pattern, pattern.tree);
  if (runs === undefined || collectPreferences(pattern.tree, new Set()).size > 1) return -1;
  // The last run whose length varies costs one pass for each choice of those before it that are contested.
  const lastVarying = runs.findLastIndex((run) => run.minimum < run.maximum);
  const contested = runs.filter((run, index) => index < lastVarying && isContested(run, runs.slice(index + 1)));
  return longestTextForDegree(contested.length + 1 + searchDegree);
}

function expandedSize(node: RegexpNode): number {
  const size = childrenOf(node).reduce((sum, child) => sum + expandedSize(child), 1);
  if (node.kind !== "repeat") return size;
  return size * Math.max(1, node.maximum === Infinity ? node.minimum : node.maximum);
}

function isCheapLookahead(pattern: Pattern, body: RegexpNode): boolean {
  const isUnbounded = containsNode(body, (node) => node.kind === "repeat" && node.maximum === Infinity);
  const captures = containsNode(body, (node) => node.kind === "group" && node.index !== undefined);
  return !isUnbounded && !captures && new NfaPaths(pattern, body).isUnambiguous();
}

/** The runs of a pattern that has no alternatives and repeats only single characters. */
function flatten(pattern: Pattern, node: RegexpNode): Run[] | undefined {
  switch (node.kind) {
    case "set":
      return [{ set: pattern.setOf(node), minimum: 1, maximum: 1 }];
    case "repeat":
      if (node.body.kind !== "set") return undefined;
      return [{ set: pattern.setOf(node.body), minimum: node.minimum, maximum: node.maximum }];
    case "constraint":
    case "lookahead":
      return [];
    case "group":
      return flatten(pattern, node.body);
    case "sequence": {
      const parts = node.items.map((item) => flatten(pattern, item));
      return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether a character that the run gives up could be taken by what follows, which multiplies the work. */
function isContested(run: Run, following: Run[]): boolean {
  if (run.minimum === run.maximum) return false;
  const rival = following.find((later) => later.minimum > 0 || intersects(run.set, later.set));
  return rival !== undefined && intersects(run.set, rival.set);
}

/** The work is that of choosing `degree` positions of the text in rising order. */
function longestTextForDegree(degree: number): number {
  if (degree <= 1) return Infinity;
  let length = 0;
  for (let steps = 1; steps <= STEP_BUDGET; steps *= (length + degree) / length) length++;
  return length - 1;
}
