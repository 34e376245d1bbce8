/** Questions about the paths that a backtracking matcher takes through a pattern. A doubt is answered with no. */
import type { RegexpNode } from "../../syntax/regexp";
import { intersects } from "./character-set";
import { ACCEPT, Nfa } from "./nfa";
import type { Pattern } from "./pattern";

/** Where a chain of empty moves leads: to a state that reads a character, or to acceptance. */
interface Exit {
  target: number;
  /** What the chain asks of the position: nothing, some constraint, or that it is the end of the text. */
  needs: "nothing" | "constraint" | "textEnd";
}

/** Two paths that have read the same text, of which backtracking tries `earlier` first. */
type Rivals = [earlier: Exit, later: Exit];

const MAXIMUM_RIVALS = 50_000;

export class NfaPaths {
  private readonly nfa: Nfa;
  private readonly exitsByState = new Map<number, Exit[]>();
  private hasTwinPaths = false;
  private acceptsTooShort = false;
  private acceptsTooLong = false;

  constructor(
    private readonly pattern: Pattern,
    tree: RegexpNode,
  ) {
    this.nfa = new Nfa(pattern, tree, "forward");
    this.followRivals();
  }

  /** Whether no text leads to one state by two paths. */
  isUnambiguous(): boolean {
    return !this.hasTwinPaths;
  }

  /** Whether the first match that backtracking finds is the longest, or the shortest if that is preferred. */
  findsPreferredEndFirst(): boolean {
    return this.pattern.prefersShortest ? !this.acceptsTooLong : !this.acceptsTooShort;
  }

  /** Whether an attempt that fails has read a bounded number of characters: no loop comes before certain success. */
  failsQuickly(): boolean {
    const verdicts = new Map<number, boolean>();
    const isBounded = (from: number): boolean => {
      const known = verdicts.get(from);
      if (known !== undefined) return known;
      verdicts.set(from, false);
      const exits = this.exits(from);
      const succeeds = exits.some(({ target, needs }) => target === ACCEPT && needs === "nothing");
      const verdict =
        succeeds ||
        exits.every(({ target }) => {
          const state = this.nfa.states[target];
          return state.kind !== "character" || isBounded(state.next);
        });
      verdicts.set(from, verdict);
      return verdict;
    };
    return isBounded(this.nfa.start);
  }

  /** In the order in which they are tried. */
  private exits(from: number): Exit[] {
    const known = this.exitsByState.get(from);
    if (known !== undefined) return known;
    const exits: Exit[] = [];
    const visited = new Set<number>();
    const visit = (index: number, needs: Exit["needs"]): void => {
      const state = this.nfa.states[index];
      if (state.kind === "character" && needs === "textEnd") return;
      if (visited.has(index)) {
        this.hasTwinPaths = true;
        return;
      }
      visited.add(index);
      if (state.kind === "accept" || state.kind === "character") exits.push({ target: index, needs });
      else if (state.kind === "fork") for (const target of state.targets) visit(target, needs);
      else visit(state.next, needs === "textEnd" || this.isTextEnd(index) ? "textEnd" : "constraint");
    };
    visit(from, "nothing");
    this.exitsByState.set(from, exits);
    return exits;
  }

  private isTextEnd(index: number): boolean {
    const state = this.nfa.states[index];
    if (state.kind !== "constraint") return false;
    return state.constraint === "textEnd" || (state.constraint === "lineEnd" && !this.pattern.flags.lineAnchor);
  }

  /** Every two paths that part at some state. */
  private *partings(): Generator<Rivals> {
    const sources = this.nfa.states.flatMap((state) => (state.kind === "character" ? [state.next] : []));
    for (const source of new Set([this.nfa.start, ...sources])) {
      const exits = this.exits(source);
      for (const [position, earlier] of exits.entries()) {
        for (const later of exits.slice(position + 1)) yield [earlier, later];
      }
    }
  }

  /** Follows each two paths that have parted for as long as they can read the same text. */
  private followRivals(): void {
    const followed = new Set<number>();
    let count = 0;
    for (const parting of this.partings()) {
      const pending = [parting];
      for (let rivals = pending.pop(); rivals !== undefined; rivals = pending.pop()) {
        const [earlier, later] = rivals;
        if (earlier.target === later.target || ++count > MAXIMUM_RIVALS) this.hasTwinPaths = true;
        if (this.hasTwinPaths) return;
        if (earlier.target === ACCEPT && earlier.needs !== "textEnd") this.acceptsTooShort = true;
        if (later.target === ACCEPT && later.needs !== "textEnd") this.acceptsTooLong = true;
        const key = earlier.target * this.nfa.states.length + later.target;
        if (!followed.has(key)) this.addSuccessors(rivals, pending);
        followed.add(key);
      }
    }
  }

  private addSuccessors(rivals: Rivals, pending: Rivals[]): void {
    const [first, second] = rivals.map(({ target }) => this.nfa.states[target]);
    if (first.kind !== "character" || second.kind !== "character" || !intersects(first.set, second.set)) return;
    for (const earlier of this.exits(first.next)) {
      for (const later of this.exits(second.next)) pending.push([earlier, later]);
    }
  }
}
