/** Finds the submatches within a match, and checks its back references. */
import { lowerCaseOf } from "./character-set";
import type { Subject } from "./context";
import type { Pattern } from "./pattern";
import type { BackReferencePlan, LoopPlan, Part, Plan, SplitPlan } from "./submatch-plan";

/** A round of a loop that is being tried: where it begins, and where it may yet end, the best choice last. */
interface Round {
  begin: number;
  ends: number[];
}

export class SubmatchFinder {
  /** The start and the end of the match and then of each group; -1 for a group that is unset. */
  readonly offsets: number[];

  constructor(
    private readonly pattern: Pattern,
    private readonly subject: Subject,
  ) {
    this.offsets = new Array<number>(2 * pattern.groupCount + 2).fill(-1);
  }

  /** Divides a text that the plan's automaton accepts. Only a back reference can make this fail. */
  divide(plan: Plan, begin: number, end: number): boolean {
    switch (plan.kind) {
      case "whole":
        return true;
      case "capture":
        if (!this.divide(plan.inner, begin, end)) return false;
        this.offsets[2 * plan.index] = begin;
        this.offsets[2 * plan.index + 1] = end;
        return true;
      case "choice":
        return plan.branches.some((branch) => this.accepts(branch, begin, end) && this.divide(branch.plan, begin, end));
      case "split":
        return this.divideSplit(plan, begin, end);
      case "loop":
        return this.divideLoop(plan, begin, end);
      case "backReference":
        return this.repeatsGroup(plan, begin, end);
    }
  }

  private accepts({ fragment }: Part, begin: number, end: number): boolean {
    return fragment.forward.farthestStop(this.subject, begin, end) === end;
  }

  private unset(groups: number[]): void {
    for (const index of groups) this.offsets.fill(-1, 2 * index, 2 * index + 2);
  }

  private divideSplit(plan: SplitPlan, begin: number, end: number): boolean {
    const middles = this.meetingPoints(plan, begin, end);
    if (plan.left.fragment.prefersShortest) middles.reverse();
    for (const middle of middles) {
      if (this.divide(plan.left.plan, begin, middle) && this.divide(plan.right.plan, middle, end)) return true;
      this.unset(plan.groups);
    }
    return false;
  }

  /** The positions at which the left part can end and the right part begin, in falling order. */
  private meetingPoints({ left, right }: SplitPlan, begin: number, end: number): number[] {
    if (left.fragment.fixedLength !== undefined) return [begin + left.fragment.fixedLength];
    if (right.fragment.fixedLength !== undefined) return [end - right.fragment.fixedLength];
    const leftEnds = left.fragment.forward.allStops(this.subject, begin, end);
    if (leftEnds.length <= 1) return leftEnds;
    const middles: number[] = [];
    let index = leftEnds.length - 1;
    for (const rightStart of right.fragment.backward.allStops(this.subject, end, leftEnds[0])) {
      while (leftEnds[index] > rightStart) index--;
      if (leftEnds[index] === rightStart) middles.push(rightStart);
    }
    return middles;
  }

  /** Each round takes the share that it prefers, as far as later rounds can still cover the rest. */
  private divideLoop(plan: LoopPlan, begin: number, end: number): boolean {
    if (begin === end && plan.minimum === 0) return true;
    const countThatMatters = plan.maximum === Infinity ? plan.minimum : plan.maximum;
    const tried = new Set<number>();
    const rounds = [this.round(plan, 1, begin, end)];
    while (rounds.length > 0) {
      const count = rounds.length;
      const round = rounds[count - 1];
      const roundEnd = round.ends.pop();
      if (roundEnd === undefined) {
        rounds.pop();
        continue;
      }
      const isLast = roundEnd === end && count >= plan.minimum;
      const situation = roundEnd * (countThatMatters + 1) + Math.min(count, countThatMatters);
      if (!isLast && (count === plan.maximum || tried.has(situation))) continue;
      if (isLast || this.pattern.hasBackReferences) {
        this.unset(plan.groups);
        if (!this.divide(plan.body.plan, round.begin, roundEnd)) continue;
      }
      if (isLast) return true;
      tried.add(situation);
      rounds.push(this.round(plan, count + 1, roundEnd, end));
    }
    this.unset(plan.groups);
    return false;
  }

  private round({ body, minimum }: LoopPlan, count: number, begin: number, end: number): Round {
    const ends = body.fragment.forward.allStops(this.subject, begin, end);
    // A round is empty only if the minimum cannot be reached otherwise.
    const mayBeEmpty = begin === end || minimum - count >= end - begin;
    if (ends[0] === begin && !mayBeEmpty) ends.shift();
    return { begin, ends: body.fragment.prefersShortest ? ends.reverse() : ends };
  }

  private repeatsGroup({ index, minimum, maximum }: BackReferencePlan, begin: number, end: number): boolean {
    const groupStart = this.offsets[2 * index];
    if (groupStart < 0) return false;
    const length = this.offsets[2 * index + 1] - groupStart;
    if (length === 0) return begin === end;
    const count = (end - begin) / length;
    if (!Number.isInteger(count) || count < minimum || count > maximum) return false;
    const { text } = this.subject;
    for (let position = begin; position < end; position++) {
      const wanted = text.charCodeAt(groupStart + ((position - begin) % length));
      const found = text.charCodeAt(position);
      if (found !== wanted && !(this.pattern.flags.nocase && lowerCaseOf(found) === lowerCaseOf(wanted))) return false;
    }
    return true;
  }
}
