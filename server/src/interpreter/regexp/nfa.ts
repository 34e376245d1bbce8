/** Turns a tree into a nondeterministic automaton, to be read forwards or backwards. */
import type { Constraint, LookaheadNode, RegexpNode, RepeatNode } from "../../syntax/regexp";
import type { CharacterSet } from "./character-set";
import type { Pattern } from "./pattern";

/** States name one another by their index. A fork lists its targets as a backtracking matcher would try them. */
export type NfaState =
  | { kind: "accept" }
  | { kind: "character"; set: CharacterSet; next: number }
  | { kind: "constraint"; constraint: Constraint; next: number }
  | { kind: "lookahead"; node: LookaheadNode; next: number }
  | { kind: "fork"; targets: number[] };

export type Direction = "forward" | "backward";

/** The index of the one accepting state. */
export const ACCEPT = 0;

/** A back reference is taken to match whatever its group can match, so the automaton may accept too much. */
export class Nfa {
  readonly states: NfaState[] = [{ kind: "accept" }];
  readonly start: number;

  constructor(
    private readonly pattern: Pattern,
    tree: RegexpNode,
    private readonly direction: Direction,
  ) {
    this.start = this.build(tree, ACCEPT);
  }

  private add(state: NfaState): number {
    return this.states.push(state) - 1;
  }

  /** Gives the state that matches `node` and goes on to `next`. */
  private build(node: RegexpNode, next: number): number {
    switch (node.kind) {
      case "set":
        return this.add({ kind: "character", set: this.pattern.setOf(node), next });
      case "constraint":
        return this.add({ kind: "constraint", constraint: node.constraint, next });
      case "lookahead":
        return this.add({ kind: "lookahead", node, next });
      case "group":
        return this.build(node.body, next);
      case "backReference":
        return this.build(node.group, next);
      case "alternation":
        return this.add({ kind: "fork", targets: node.branches.map((branch) => this.build(branch, next)) });
      case "repeat":
        return this.buildRepeat(node, next);
      case "sequence": {
        const lastReadFirst = this.direction === "forward" ? node.items.toReversed() : node.items;
        return lastReadFirst.reduce((following, item) => this.build(item, following), next);
      }
    }
  }

  private buildRepeat({ body, minimum, maximum, preference }: RepeatNode, next: number): number {
    const choice = (again: number): number[] => (preference === "shortest" ? [next, again] : [again, next]);
    let entry = next;
    let required = minimum;
    if (maximum === Infinity) {
      const targets: number[] = [];
      const loop = this.add({ kind: "fork", targets });
      const round = this.build(body, loop);
      targets.push(...choice(round));
      entry = minimum === 0 ? loop : round;
      required--;
    } else {
      for (let count = minimum; count < maximum; count++) {
        entry = this.add({ kind: "fork", targets: choice(this.build(body, entry)) });
      }
    }
    for (let count = 0; count < required; count++) entry = this.build(body, entry);
    return entry;
  }
}
