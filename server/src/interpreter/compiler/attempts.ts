// Computes formulas. Only the attempt on safe integers stands in line; the others are in a function of their own.
import { TESTS, type TestOperator } from "../expressions/operators";
import { withNumericForm } from "../values/numbers";
import { Double, type Value } from "../values/value";
import type { Variable } from "../variables/variable";
import { BigIntegerAttempt, invitesBigIntegers } from "./big-integers";
import { DoubleAttempt } from "./doubles";
import type { Emitter, Operand } from "./emitter";
import { exactCode, mapLeaves, operatorCount, type Attempt, type Formula, type Leaf } from "./formula";
import { IntegerAttempt } from "./integers";

/** From this many lines on, a function gets no more long formulas, lest it grow too large for V8 to optimize. */
const LONG_FUNCTION = 400;

/** Formulas on the parameters of an outlined function. Gives the code for their result, or for a test of them. */
type Finish = (formulas: Formula[]) => string;

export function compileFormula(emitter: Emitter, formula: Formula): Operand {
  const finish: Finish = ([moved]) => {
    const doubles = new DoubleAttempt(emitter);
    returnIfPossible(emitter, doubles, `new ${emitter.refer(Double)}(${doubles.code(moved)})`);
    if (operatorCount(moved) > 1 && invitesBigIntegers(moved)) {
      const bigIntegers = new BigIntegerAttempt(emitter);
      returnIfPossible(emitter, bigIntegers, bigIntegers.result(moved));
    }
    return exactCode(emitter, moved);
  };
  const code = compileAttempts(emitter, [formula], ([integer]) => integer, finish, undefined);
  return { code, type: "value" };
}

/** `comparison` is JavaScript's operator for numbers. */
export function compileComparison(
  emitter: Emitter,
  operator: TestOperator,
  comparison: string,
  left: Formula,
  right: Formula,
): Operand {
  const finish: Finish = (sides) => {
    const doubles = new DoubleAttempt(emitter);
    returnIfPossible(emitter, doubles, sides.map((side) => doubles.code(side)).join(` ${comparison} `));
    return emitter.call(TESTS[operator], ...sides.map((side) => exactCode(emitter, side)));
  };
  const code = compileAttempts(emitter, [left, right], (sides) => sides.join(` ${comparison} `), finish, operator);
  return { code, type: "boolean" };
}

function conditionOf({ conditions }: Attempt): string {
  return conditions.join(" && ") || "true";
}

function returnIfPossible(emitter: Emitter, attempt: Attempt, code: string): void {
  if (attempt.possible) emitter.line(`if (${conditionOf(attempt)}) return ${code};`);
}

/** Gives the temporary that has the result. */
function compileAttempts(
  emitter: Emitter,
  formulas: Formula[],
  combine: (integers: string[]) => string,
  finish: Finish,
  test: TestOperator | undefined,
): string {
  const result = emitter.temporary();
  const isInLine = emitter.lines.length < LONG_FUNCTION || formulas.every((formula) => operatorCount(formula) < 2);
  emitter.scoped(() => {
    const inputs = new Map<string, Leaf>();
    const load = (leaf: Leaf): Leaf => {
      if (leaf.isConstant) return leaf;
      const { quick, variable } = leaf;
      const loaded = inputs.get(quick) ?? {
        ...leaf,
        quick: variable && (isInLine || !variable.hasSlot) ? emitter.compute(quick).code : quick,
      };
      inputs.set(quick, loaded);
      return loaded;
    };
    const loaded = formulas.map((formula) => mapLeaves(formula, load));
    const leaves = [...inputs.values()];
    const onIntegers = (subjects: Formula[], integers: IntegerAttempt): string =>
      combine(subjects.map((formula) => integers.code(formula)));
    if (isInLine) {
      const integers = new IntegerAttempt(emitter);
      const code = onIntegers(loaded, integers);
      if (integers.possible) emitter.line(`if (${conditionOf(integers)}) ${result} = ${code}; else`);
    }
    const finishAll: Finish = (moved) => {
      const integers = new IntegerAttempt(emitter);
      if (!isInLine) returnIfPossible(emitter, integers, onIntegers(moved, integers));
      return finish(moved);
    };
    const general = outlineGeneralWay(emitter, loaded, leaves, finishAll, test);
    emitter.block("", () => {
      const given = leaves.map(({ quick, variable }) => variable?.code ?? quick);
      emitter.line(`${emitter.here}; ${result} = ${general}(${["interp", ...given].join(", ")});`);
      for (const { quick, variable } of leaves) {
        if (variable?.hasSlot === false) emitter.line(`if (${quick} === undefined) ${variable.rebind};`);
      }
    });
  });
  return result;
}

/** A variable's value, if a look gives it. Text that is a number is kept as one, for the next time. */
function operandIn({ target }: Variable): Value | undefined {
  const { value } = target;
  return typeof value === "string" ? (target.value = withNumericForm(value)) : value;
}

/** The function takes the interpreter, and then each leaf's variable or else its value. */
function outlineGeneralWay(
  emitter: Emitter,
  formulas: Formula[],
  leaves: Leaf[],
  finish: Finish,
  test: TestOperator | undefined,
): string {
  const names = leaves.map((_, at) => `input${at}`);
  const rename = (leaf: Leaf): Leaf => (leaf.isConstant ? leaf : { ...leaf, quick: names[leaves.indexOf(leaf)] });
  return emitter.outline(["interp", ...names], () => {
    const variables = names.filter((_, at) => leaves[at].variable !== undefined);
    for (const name of variables) emitter.line(`${name} = ${emitter.call(operandIn, name)};`);
    const unread = variables.map((name) => `${name} === undefined`);
    if (unread.length > 0) {
      // A variable has traces or no value. Each is then read in its turn, between the operators.
      const readInTurn = (leaf: Leaf): Leaf =>
        leaf.variable ? { ...leaf, quick: `${emitter.refer(leaf.variable.reference)}.read(interp)` } : rename(leaf);
      const codes = formulas.map((formula) => exactCode(emitter, mapLeaves(formula, readInTurn)));
      emitter.line(`if (${unread.join(" || ")}) return ${test ? emitter.call(TESTS[test], ...codes) : codes[0]};`);
    }
    emitter.line(`return ${finish(formulas.map((formula) => mapLeaves(formula, rename)))};`);
  });
}
