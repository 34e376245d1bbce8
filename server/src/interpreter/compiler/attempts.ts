// Computes formulas. The likeliest attempt stands in line, and the others are in a function of their own.
import { TESTS, type TestOperator } from "../expressions/operators";
import { parseNumber, withNumericForm } from "../values/numbers";
import { Double, type Value } from "../values/value";
import type { Variable } from "../variables/variable";
import { BigIntegerAttempt, LowWordAttempt, invitesBigIntegers } from "./big-integers";
import { failToRead } from "./closed/registers";
import { DoubleAttempt } from "./doubles";
import type { Emitter, Operand } from "./emitter";
import { exactCode, mapLeaves, operatorCount, type Attempt, type Formula, type Leaf } from "./formula";
import { HalvesAttempt } from "./halves";
import { IntegerAttempt, isMasked } from "./integers";

const LARGEST_KEPT = 0xffff;

/** What is to be computed from one or two formulas, in each of the ways. */
interface Goal {
  formulas: Formula[];
  /** The tree walk has met doubles here. */
  expectsDoubles: boolean;
  fromIntegers(codes: string[]): string;
  fromDoubles(codes: string[]): string;
  fromValues(codes: string[]): string;
  /** Text counts only as the number that it spells. A comparison may have to take it as text. */
  isArithmetic: boolean;
  /** Emits further attempts, before the way that always works. */
  tryOthers?(formulas: Formula[]): void;
}

export function compileFormula(emitter: Emitter, formula: Formula, expectsDoubles: boolean): Operand {
  const code = compileGoal(emitter, {
    formulas: [formula],
    isArithmetic: true,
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
    isArithmetic: false,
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
  const halves = new HalvesAttempt(emitter);
  emitIfPossible(emitter, halves, `return ${halves.result(formula)};`);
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
    tryNumbers(emitter, goal, goal.expectsDoubles, (code) => `${result} = ${code}; else`);
    emitter.block("", () => emitGeneralWay(emitter, goal, [...inputs.values()], result));
  });
  return result;
}

function emitGeneralWay(emitter: Emitter, goal: Goal, leaves: Leaf[], result: string): void {
  const isUnread = (reads: Leaf[]): string => reads.map(({ quick }) => `${quick} === undefined`).join(" || ");
  const variables = leaves.filter(({ variable }) => variable !== undefined);
  const registers = leaves.filter(({ register }) => register !== undefined);
  if (variables.length > 0) {
    emitter.slowPath(isUnread(variables), () => emitReadingInTurn(emitter, goal, leaves, result));
    emitter.line("else");
  }
  if (registers.length > 0) {
    emitter.block(`if (${isUnread(registers)})`, () => emitReadingInTurn(emitter, goal, leaves, result));
    emitter.line("else");
  }
  const operands = leaves.map(({ quick, variable, register }) => {
    if (register !== undefined) return `(${quick} = ${emitter.call(asOperand, quick)})`;
    return variable === undefined ? quick : emitter.call(operandIn, variable.code);
  });
  emitter.line(`{ ${emitter.mayThrow}; ${result} = ${callOtherWays(emitter, goal, leaves, operands)}; }`);
}

/** Where a variable has traces or no value, each is read in its turn, between the operators. */
function emitReadingInTurn(emitter: Emitter, goal: Goal, leaves: Leaf[], result: string): void {
  const isClosed = emitter.closed !== undefined;
  const names = leaves.map((_, at) => `input${at}`);
  const readInTurn = (leaf: Leaf): Leaf => {
    const { variable, register } = leaf;
    let quick = names[leaves.indexOf(leaf)];
    if (register !== undefined) quick += ` ?? ${emitter.call(failToRead, emitter.constant(register.name).code)}`;
    else if (variable !== undefined && !isClosed) quick = `${emitter.refer(variable.reference)}.read(interp)`;
    return { ...leaf, quick };
  };
  const part = emitter.outline(["interp", ...names], () =>
    emitter.line(`return ${exactly(emitter, withLeaves(goal, readInTurn))};`),
  );
  const operands = leaves.map(({ quick }) => quick);
  emitter.line(
    `${isClosed ? emitter.mayThrow : emitter.here}; ${result} = ${part}(${["interp", ...operands].join(", ")});`,
  );
  for (const { variable } of isClosed ? [] : leaves)
    if (variable?.hasSlot === false) emitter.line(`${variable.rebind};`);
}

function exactly(emitter: Emitter, { formulas, fromValues }: Goal): string {
  return fromValues(formulas.map((formula) => exactCode(emitter, formula)));
}

function asNumberIfSpelled(value: Value): Value {
  return typeof value === "string" ? (parseNumber(value) ?? value) : value;
}

/** Text that is a number is kept as one, for the next time. */
function asOperand(value: Value): Value {
  return typeof value === "string" ? withNumericForm(value) : value;
}

function operandIn({ target }: Variable): Value | undefined {
  const { value } = target;
  return typeof value === "string" ? (target.value = withNumericForm(value)) : value;
}

/**
 * The call of a function that tries the other ways on the operands. Formulas of one shape share it, as the 64 steps of
 * a hash do. So a large constant that is added is an operand too.
 */
function callOtherWays(emitter: Emitter, given: Goal, leaves: Leaf[], operands: string[]): string {
  const values = [...operands];
  const generalize = (leaf: Leaf, operator?: string): Leaf => {
    const isLarge = typeof leaf.number === "number" && leaf.number > LARGEST_KEPT && operator === "+";
    if (isLarge) return { kind: "leaf", quick: `input${values.push(`${leaf.number}`) - 1}`, isInteger: true };
    return leaf.isConstant ? leaf : { ...leaf, quick: `input${leaves.indexOf(leaf)}` };
  };
  const goal = { ...given, formulas: given.formulas.map((formula) => mapLeaves(formula, generalize)) };
  const names = values.map((_, at) => `input${at}`);
  const part = emitter.outline(names, () => {
    if (goal.isArithmetic)
      for (const name of names) emitter.line(`${name} = ${emitter.call(asNumberIfSpelled, name)};`);
    tryNumbers(emitter, goal, false, (code) => `return ${code};`);
    tryNumbers(emitter, goal, true, (code) => `return ${code};`);
    goal.tryOthers?.(goal.formulas);
    emitter.line(`return ${exactly(emitter, goal)};`);
  });
  return `${part}(${values.join(", ")})`;
}
