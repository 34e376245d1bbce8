import type { LookaheadNode } from "../../syntax/regexp";
import type { Neighbour } from "./context";

export class DfaState {
  /** By symbol. Left empty where a lookahead has a say, as the outcome then depends on the position too. */
  readonly next: (DfaState | undefined)[] = [];
  /** The transitions that `next` cannot hold, by symbol and the outcome of each lookahead. */
  conditionalNext: Map<string, DfaState> | undefined = undefined;
  lookaheads: LookaheadNode[] | undefined = undefined;
  /** Where its row of shortcuts begins. */
  row = 0;
  readonly isDead: boolean;

  constructor(
    /** NFA states, in one group for each position at which a match may have begun, the earliest first. */
    readonly groups: number[][],
    readonly lastRead: Neighbour,
    /** Whether a match ended just before the symbol that led here. */
    readonly followsMatch: boolean,
    /** Whether a match may still begin at a later position. */
    readonly isSearching: boolean,
  ) {
    this.isDead = groups.length === 0;
  }
}

/** A row has an entry for each ASCII character. */
export const ROW_SIZE = 128;

/** An entry is the row of the next state plus these flags. No row begins at 0. */
export const NO_SHORTCUT = 0;
export const FOLLOWS_MATCH = 1;
export const IS_DEAD = 2;

/** The transitions that have been taken so far, in one flat table, so that a scan needs one load for a character. */
export class Shortcuts {
  entries = new Int32Array(0);
  private readonly states: DfaState[] = [];

  stateAt(row: number): DfaState {
    return this.states[row / ROW_SIZE - 1];
  }

  addRow(state: DfaState): void {
    state.row = this.states.push(state) * ROW_SIZE;
    if (state.row < this.entries.length) return;
    const larger = new Int32Array(4 * state.row);
    larger.set(this.entries);
    this.entries = larger;
  }

  add(from: DfaState, code: number, to: DfaState): void {
    // The state may be from before the automaton dropped its states.
    if (code >= ROW_SIZE || this.stateAt(from.row) !== from) return;
    this.entries[from.row + code] = to.row + (to.followsMatch ? FOLLOWS_MATCH : 0) + (to.isDead ? IS_DEAD : 0);
  }
}
