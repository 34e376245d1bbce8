// Computes formulas. The likeliest attempt stands in line, and the others are in a function of their own.
import { TESTS, type TestOperator } from "../expressions/operators";
import { withNumericForm } from "../values/numbers";
import { Double, type Value } from "../values/value";
import type { Variable } from "../variables/variable";
import { BigIntegerAttempt, LowWordAttempt, invitesBigIntegers } from "./big-integers";
import { failToRead } from "./closed/registers";
import { DoubleAttempt } from "./doubles";
import type { Emitter, Operand } from "./emitter";
import { exactCode, mapLeaves, operatorCount, type Attempt, type Formula, type Leaf } from "./formula";
import { IntegerAttempt, isMasked } from "./integers";

/** What is to be computed from one or two formulas, in each of the ways. */
interface Goal {
  formulas: Formula[];
  /** The tree walk has met doubles here. */
  expectsDoubles: boolean;
  fromIntegers(codes: string[]): string;
  fromDoubles(codes: string[]): string;
  fromValues(codes: string[]): string;
  /** Emits further attempts, before the way that always works. */
  tryOthers?(formulas: Formula[]): void;
}

export function compileFormula(emitter: Emitter, formula: Formula, expectsDoubles: boolean): Operand {
  const code = compileGoal(emitter, {
    formulas: [formula],
    expectsDoubles,
    fromIntegers: ([integer]) => integer,
    fromDoubles: ([float]) => `new ${emitter.refer(Double)}(${float})`,
    fromValues: ([value]) => value,
    tryOthers: ([subject]) => tryBigIntegers(emitter, subject),
  });
  return { code, type: "value", isNumber: true };
}

/** `comparison` is JavaScript's operator for numbers. */
export function compileComparison(
  emitter: Emitter,
  operator: TestOperator,
  comparison: string,
  formulas: Formula[],
  expectsDoubles: boolean,
): Operand {
  const compare = (sides: string[]): string => sides.join(` ${comparison} `);
  const code = compileGoal(emitter, {
    formulas,
    expectsDoubles,
    fromIntegers: compare,
    fromDoubles: compare,
    fromValues: (sides) => emitter.call(TESTS[operator], ...sides),
  });
  return { code, type: "boolean" };
}

function tryBigIntegers(emitter: Emitter, formula: Formula): void {
  if (operatorCount(formula) < 2 || !invitesBigIntegers(formula)) return;
  if (isMasked(formula)) {
    const lowWords = new LowWordAttempt(emitter);
    emitIfPossible(emitter, lowWords, `return ${lowWords.code(formula)};`);
  }
  const bigIntegers = new BigIntegerAttempt(emitter);
  emitIfPossible(emitter, bigIntegers, `return ${bigIntegers.result(formula)};`);
}

function emitIfPossible(emitter: Emitter, { possible, conditions }: Attempt, statement: string): void {
  if (possible) emitter.line(`if (${conditions.join(" && ") || "true"}) ${statement}`);
}

/** `deliver` makes the statement that takes the result. */
function tryNumbers(emitter: Emitter, goal: Goal, asDoubles: boolean, deliver: (code: string) => string): void {
  const attempt = asDoubles ? new DoubleAttempt(emitter) : new IntegerAttempt(emitter);
  const codes = goal.formulas.map((formula) => attempt.code(formula));
  emitIfPossible(emitter, attempt, deliver(asDoubles ? goal.fromDoubles(codes) : goal.fromIntegers(codes)));
}

function withLeaves(goal: Goal, replace: (leaf: Leaf) => Leaf): Goal {
  const replaceVarying = (leaf: Leaf): Leaf => (leaf.isConstant ? leaf : replace(leaf));
  return { ...goal, formulas: goal.formulas.map((formula) => mapLeaves(formula, replaceVarying)) };
}

/** Gives the temporary that has the result. */
function compileGoal(emitter: Emitter, given: Goal): string {
  const result = emitter.temporary();
  emitter.scoped(() => {
    const inputs = new Map<string, Leaf>();
    const goal = withLeaves(given, (leaf) => {
      const { quick, variable } = leaf;
      if (!inputs.has(quick))
        inputs.set(quick, variable === undefined ? leaf : { ...leaf, quick: emitter.compute(quick).code });
      return inputs.get(quick) as Leaf;
    });
    const leaves = [...inputs.values()];
    tryNumbers(emitter, goal, goal.expectsDoubles, (code) => `${result} = ${code}; else`);
    const general = outlineGeneralWay(emitter, goal, leaves);
    emitter.block("", () => emitGeneralCall(emitter, result, general, leaves));
  });
  return result;
}

function emitGeneralCall(emitter: Emitter, result: string, general: string, leaves: Leaf[]): void {
  const { closed } = emitter;
  const reads = leaves.filter(({ variable }) => variable !== undefined);
  if (closed !== undefined)
    for (const { quick } of reads) emitter.line(`if (${quick} === undefined) ${closed.restart()}`);
  const operands = leaves.map(({ quick, variable, register }) =>
    register === undefined ? (variable?.code ?? quick) : `(${quick} = ${emitter.call(asOperand, quick)})`,
  );
  const before = closed === undefined && reads.length > 0 ? emitter.here : emitter.mayThrow;
  emitter.line(`${before}; ${result} = ${general}(${["interp", ...operands].join(", ")});`);
  for (const { quick, variable } of closed === undefined ? reads : []) {
    if (variable?.hasSlot === false) emitter.line(`if (${quick} === undefined) ${variable.rebind};`);
  }
}

function asOperand(value: Value | undefined): Value | undefined {
  return typeof value === "string" ? withNumericForm(value) : value;
}

/** A variable's value, if a look gives it. Text that is a number is kept as one, for the next time. */
function operandIn({ target }: Variable): Value | undefined {
  const { value } = target;
  return typeof value === "string" ? (target.value = withNumericForm(value)) : value;
}

/** The function takes the interpreter, and then each leaf's variable or else its value. */
function outlineGeneralWay(emitter: Emitter, given: Goal, leaves: Leaf[]): string {
  const names = leaves.map((_, at) => `input${at}`);
  const goal = withLeaves(given, (leaf) => ({ ...leaf, quick: names[leaves.indexOf(leaf)] }));
  const exactly = ({ formulas }: Goal): string =>
    goal.fromValues(formulas.map((formula) => exactCode(emitter, formula)));
  const readInTurn = (leaf: Leaf): Leaf => {
    const { quick, variable, register } = leaf;
    if (register !== undefined)
      return { ...leaf, quick: `${quick} ?? ${emitter.call(failToRead, emitter.constant(register.name).code)}` };
    const isRead = variable === undefined || emitter.closed !== undefined;
    return isRead ? leaf : { ...leaf, quick: `${emitter.refer(variable.reference)}.read(interp)` };
  };
  return emitter.outline(["interp", ...names], () => {
    const variables = names.filter((_, at) => leaves[at].variable !== undefined);
    for (const name of variables) emitter.line(`${name} = ${emitter.call(operandIn, name)};`);
    const unsure = names.filter((_, at) => (leaves[at].variable ?? leaves[at].register) !== undefined);
    if (unsure.length > 0) {
      // Where a variable has traces or no value, each is read in its turn, between the operators.
      const isUnread = unsure.map((name) => `${name} === undefined`).join(" || ");
      emitter.line(`if (${isUnread}) return ${exactly(withLeaves(goal, readInTurn))};`);
    }
    if (goal.expectsDoubles) tryNumbers(emitter, goal, false, (code) => `return ${code};`);
    tryNumbers(emitter, goal, true, (code) => `return ${code};`);
    goal.tryOthers?.(goal.formulas);
    emitter.line(`return ${exactly(goal)};`);
  });
}
