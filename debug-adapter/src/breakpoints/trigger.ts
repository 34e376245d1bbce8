// What all kinds of breakpoint share: an id, a condition, a hit count and a log message.
import { parseExpression } from "../../../server/src/syntax/expression";

export interface TriggerOptions {
  condition?: string;
  hitCondition?: string;
  logMessage?: string;
}

const HIT_TESTS: Record<string, (hits: number, count: number) => boolean> = {
  "": (hits, count) => hits === count,
  "=": (hits, count) => hits === count,
  "==": (hits, count) => hits === count,
  "!=": (hits, count) => hits !== count,
  ">": (hits, count) => hits > count,
  ">=": (hits, count) => hits >= count,
  "<": (hits, count) => hits < count,
  "<=": (hits, count) => hits <= count,
  "%": (hits, count) => hits % count === 0,
};
const HIT_CONDITION = /^\s*(==?|!=|[<>]=?|%|)\s*(\d+)\s*$/;

let lastId = 0;

export class Trigger {
  readonly id = ++lastId;
  condition: string | undefined;
  logMessage: string | undefined;
  /** What is wrong with the options. Such a breakpoint still stops, so that the mistake cannot hide a hit. */
  problem: string | undefined;
  private hitCondition: string | undefined;
  private isDue: (hits: number) => boolean = () => true;
  private hits = 0;

  /** The count of hits starts anew only if the options have changed. */
  configure(options: TriggerOptions): this {
    const condition = options.condition?.trim() || undefined;
    const hitCondition = options.hitCondition?.trim() || undefined;
    if (condition !== this.condition || hitCondition !== this.hitCondition) this.reset();
    this.condition = condition;
    this.hitCondition = hitCondition;
    this.logMessage = options.logMessage || undefined;
    this.problem = this.readHitCondition() ?? conditionProblem(condition);
    return this;
  }

  reset(): void {
    this.hits = 0;
  }

  /** Counts a hit, and tells whether the hit count lets it through. */
  countHit(): boolean {
    return this.isDue(++this.hits);
  }

  private readHitCondition(): string | undefined {
    this.isDue = () => true;
    if (this.hitCondition === undefined) return undefined;
    const [, operator, digits] = HIT_CONDITION.exec(this.hitCondition) ?? [];
    if (digits === undefined || (operator === "%" && Number(digits) === 0)) {
      return `The hit count "${this.hitCondition}" must be a number, alone or after ==, !=, <, <=, >, >= or %.`;
    }
    this.isDue = (hits) => HIT_TESTS[operator](hits, Number(digits));
    return undefined;
  }
}

export function conditionProblem(condition: string | undefined): string | undefined {
  const problem = condition === undefined ? undefined : parseExpression(condition).problem;
  if (problem === undefined) return undefined;
  return `The condition "${condition}" is not an expression: ${problem.summary.replace(" at _@_", "")}.`;
}
