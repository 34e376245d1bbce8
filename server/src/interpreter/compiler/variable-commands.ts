// Commands whose first argument names a variable, where that name is written out.
import { appendElement } from "../commands/lists/lappend";
import { constantValue, type Term } from "../evaluation/terms";
import { hold, release, stringOf, type Value } from "../values/value";
import { exists } from "../variables/access";
import { showName } from "../variables/lookup";
import { unset } from "../variables/unset";
import type { Variable } from "../variables/variable";
import { callRow, type Builtin } from "./builtins";
import { compileComputedElement, getElement, hasElement, setElement } from "./computed-elements";
import { EMPTY, type Emitter, type Operand } from "./emitter";
import { isSafe } from "./integers";
import { splitNameTerm } from "./name-terms";
import { compileKey, compileRead, compileWrite, quickVariable, variableCode, type VariableCode } from "./variables";
import { compileWords } from "./words";

interface VariableCall {
  name: string;
  variable: VariableCode;
  index: Operand | undefined;
  /** The arguments after the name. */
  operands: Operand[];
}

function compileVariableCall(emitter: Emitter, { terms, isIndex }: Builtin): VariableCall | undefined {
  const named = splitNameTerm(terms[0]);
  if (named?.name.kind !== "constant") return undefined;
  const name = stringOf(named.name.value);
  const variable = variableCode(emitter, name);
  const [index, ...operands] = compileWords(
    emitter,
    [named.index ?? { kind: "constant", value: "" }, ...terms.slice(1)],
    isIndex,
  );
  return { name, variable, index: named.index === undefined ? undefined : index, operands };
}

export function compileSet(emitter: Emitter, builtin: Builtin): Operand | undefined {
  const call = compileVariableCall(emitter, builtin);
  if (call === undefined)
    return compileComputedElement(emitter, builtin, builtin.terms.length === 1 ? getElement : setElement);
  const { name, index, operands } = call;
  return operands.length === 0 ? compileRead(emitter, name, index) : compileWrite(emitter, name, index, operands[0]);
}

export function compileExists(emitter: Emitter, builtin: Builtin): Operand | undefined {
  const call = compileVariableCall(emitter, builtin);
  if (call === undefined) return compileComputedElement(emitter, builtin, hasElement);
  const { variable, index } = call;
  const key = index === undefined ? undefined : compileKey(emitter, index);
  const slow = emitter.call(exists, "interp", variable.found, variable.name, key ?? "undefined");
  return emitter.compute(
    `${quickVariable(emitter, variable, key)}.value !== undefined || (${emitter.here}, ${slow})`,
    "boolean",
  );
}

/** Emits `quick` for a variable that is set and untraced, and the ordinary command for any other. */
function compileChange(
  emitter: Emitter,
  builtin: Builtin,
  quick: (holder: string, result: string, values: string[]) => { test: string; emit(): void },
): Operand | undefined {
  const call = compileVariableCall(emitter, builtin);
  if (call === undefined) return undefined;
  const { variable, index, operands } = call;
  const key = index === undefined ? undefined : compileKey(emitter, index);
  const holder = emitter.compute(quickVariable(emitter, variable, key)).code;
  const result = emitter.compute(`${holder}.value`).code;
  const { test, emit } = quick(
    holder,
    result,
    operands.map((operand) => emitter.value(operand)),
  );
  emitter.block(`if (${test})`, emit);
  emitter.block("else", () => {
    const name = key === undefined ? variable.name : emitter.call(showName, variable.name, key);
    callRow(emitter, builtin.row, [{ code: name, type: "string" }, ...operands], result);
    if (!variable.hasSlot) emitter.line(`${variable.rebind};`);
  });
  return { code: result, type: "value" };
}

export function compileIncr(emitter: Emitter, builtin: Builtin): Operand | undefined {
  return compileChange(emitter, builtin, (holder, result, [amount = "1"]) => ({
    test: `typeof ${result} === "number" && typeof ${amount} === "number" && (${result} += ${amount}, ${isSafe(result)})`,
    emit: () => {
      emitter.reportStore(holder);
      emitter.line(`${holder}.value = ${result};`);
    },
  }));
}

function replaceValue(variable: Variable, value: Value): void {
  release(variable.value);
  variable.value = hold(value);
}

export function compileUpdate(emitter: Emitter, builtin: Builtin): Operand | undefined {
  const isOneMore = builtin.label === "lappend" && builtin.terms.length === 2;
  const update = isOneMore ? appendElement : builtin.row.update;
  if (update === undefined) return undefined;
  return compileChange(emitter, builtin, (holder, result, values) => ({
    test: `${result} !== undefined`,
    emit: () => {
      emitter.line(`${emitter.here}; ${result} = ${emitter.call(update, result, ...values)};`);
      emitter.reportStore(holder);
      emitter.line(`${emitter.call(replaceValue, holder, result)};`);
    },
  }));
}

/** `unset name` and `unset array($key)` */
export function compileUnset(emitter: Emitter, builtin: Builtin): Operand | undefined {
  const isOption = (term: Term): boolean => stringOf(constantValue(term) ?? "").startsWith("-");
  if (builtin.terms.length !== 1 || isOption(builtin.terms[0])) return undefined;
  const call = compileVariableCall(emitter, builtin);
  if (call === undefined) return undefined;
  const { variable, index } = call;
  const key = index === undefined ? "undefined" : compileKey(emitter, index);
  emitter.outcome(`(${emitter.here}, ${emitter.call(unset, "interp", variable.found, variable.name, key)})`);
  return EMPTY;
}
