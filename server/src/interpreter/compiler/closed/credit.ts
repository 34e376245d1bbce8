/** A step that is left to the tree walk costs about as much as closed code saves in this many rounds or calls. */
const COST_OF_SPILL = 20;
const MOST_CREDIT = 50 * COST_OF_SPILL;

/** Closed code that has to spill too often is given up. */
export class Credit {
  /** Generated code adds one for each round or call, and does not start while it is negative. */
  balance = MOST_CREDIT;

  charge(): void {
    this.balance = Math.min(this.balance, MOST_CREDIT) - COST_OF_SPILL;
  }
}
