// Reading and writing variables. Each access tries the plain case inline, and leaves all others to variables/access.ts.
import { journal } from "../journal";
import { isQualified } from "../namespaces/names";
import { keyOf, type Key, type Value } from "../values/value";
import { read, write } from "../variables/access";
import { obtainVariable } from "../variables/lookup";
import { UNBOUND, VariableReference } from "../variables/reference";
import type { Variable } from "../variables/variable";
import type { Emitter, Operand } from "./emitter";

/** How generated code gets at one variable. */
export interface VariableCode {
  /** The JavaScript variable. Where the Tcl one has no slot, this may be `UNBOUND` or dead. */
  code: string;
  declaration: string;
  hasSlot: boolean;
  /** Looks it up by its name. */
  reference: VariableReference;
  /** The constant with its name. */
  name: string;
  /** Looks it up again, as an expression. */
  rebind: string;
  /** Gives the variable, or nothing if there is none. */
  found: string;
}

export function variableCode(emitter: Emitter, text: string): VariableCode {
  const variable = emitter.variables.get(text) ?? addVariable(emitter, text);
  emitter.usedVariables.add(variable);
  return variable;
}

function addVariable(emitter: Emitter, text: string): VariableCode {
  const { layout } = emitter.setting;
  const name = emitter.constant(text).code;
  const lookup = new VariableReference(text);
  let variable: VariableCode;
  if (layout !== undefined && !isQualified(text)) {
    const slot = layout.slotOf(text);
    const code = `v${slot}`;
    variable = {
      code,
      declaration: `const ${code} = slots[${slot}];`,
      hasSlot: true,
      reference: lookup,
      name,
      rebind: code,
      found: code,
    };
  } else {
    const code = `bound${emitter.variables.size}`;
    const reference = emitter.refer(lookup);
    const rebind = `${code} = ${reference}.bind(frame)`;
    variable = {
      code,
      declaration: `let ${rebind};`,
      hasSlot: false,
      reference: lookup,
      name,
      rebind,
      found: `(${rebind}, ${reference}.find(frame))`,
    };
  }
  emitter.variables.set(text, variable);
  return variable;
}

export function compileKey(emitter: Emitter, index: Operand): string {
  if (index.constant !== undefined) return emitter.constant(keyOf(index.constant)).code;
  return index.type === "integer" ? index.code : emitter.compute(emitter.call(keyOf, emitter.value(index))).code;
}

/** The element, if it is there and its array has no traces; otherwise `UNBOUND`. */
export function quickElement({ target }: Variable, key: Key): Variable {
  return (target.guard === undefined ? target.elements?.map.get(key) : undefined) ?? UNBOUND;
}

/** The variable or element whose `value`, if it has one, may be used and replaced at once. */
export function quickVariable(emitter: Emitter, variable: VariableCode, key: string | undefined): string {
  return key === undefined ? `${variable.code}.target` : emitter.call(quickElement, variable.code, key);
}

function slowRead(emitter: Emitter, variable: VariableCode, key: string | undefined): string {
  return `(${emitter.here}, ${emitter.call(read, "interp", variable.found, variable.name, key ?? "undefined")})`;
}

export function compileRead(emitter: Emitter, name: string, index: Operand | undefined): Operand {
  const variable = variableCode(emitter, name);
  const key = index === undefined ? undefined : compileKey(emitter, index);
  const result = emitter.compute(`${quickVariable(emitter, variable, key)}.value`);
  emitter.line(`if (${result.code} === undefined) ${result.code} = ${slowRead(emitter, variable, key)};`);
  return result;
}

/** Gives nothing if there is more to the write than storing the value. */
function assignIfPlain({ target }: Variable, value: Value): Value | undefined {
  return target.plain === true ? target.assign(value) : undefined;
}

export function compileWrite(emitter: Emitter, name: string, index: Operand | undefined, operand: Operand): Operand {
  const variable = variableCode(emitter, name);
  const key = index === undefined ? undefined : compileKey(emitter, index);
  const value = emitter.value(operand);
  const obtain = emitter.call(obtainVariable, "frame", variable.name, '"set"', key ?? "undefined");
  const isArray = `${variable.code}.target.elements !== undefined`;
  const found = variable.hasSlot ? variable.code : `(${isArray} ? ${variable.code} : (${variable.rebind}, ${obtain}))`;
  const slow = `(${emitter.here}, ${emitter.call(write, "interp", found, variable.name, key ?? "undefined", value)})`;
  if (key !== undefined) return emitter.compute(slow);
  if (journal !== undefined) emitter.line(`${emitter.here};`);
  const result = emitter.compute(emitter.call(assignIfPlain, variable.code, value));
  emitter.line(`if (${result.code} === undefined) ${result.code} = ${slow};`);
  return result;
}
