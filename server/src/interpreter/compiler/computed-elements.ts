// `set ${object}::table($key)` and the like: the array's name is computed, but need not be joined with the key.
import type { Interp } from "../interp";
import { flag, type Key, type Value } from "../values/value";
import { exists, write } from "../variables/access";
import { findVariable, showName } from "../variables/lookup";
import { UNBOUND } from "../variables/reference";
import type { Variable } from "../variables/variable";
import type { Builtin } from "./builtins";
import type { Emitter, Operand } from "./emitter";
import { splitNameTerm } from "./name-terms";
import { compileKey, quickElement } from "./variables";
import { compileWords } from "./words";

type ElementCommand = (interp: Interp, name: string, key: Key, value: Value) => Value;

/** A `(` in the computed name would be where the key begins. */
function findArray(interp: Interp, name: string): Variable | undefined {
  const found = findVariable(interp.frame, name);
  return found === undefined || name.includes("(") ? undefined : found;
}

export function getElement(interp: Interp, name: string, key: Key): Value {
  return quickElement(findArray(interp, name) ?? UNBOUND, key).value ?? interp.getVariable(showName(name, key));
}

export function setElement(interp: Interp, name: string, key: Key, value: Value): Value {
  const array = findArray(interp, name);
  return array === undefined ? interp.setVariable(showName(name, key), value) : write(interp, array, name, key, value);
}

export function hasElement(interp: Interp, name: string, key: Key): Value {
  const array = findArray(interp, name);
  return flag(array === undefined ? interp.hasVariable(showName(name, key)) : exists(interp, array, name, key));
}

export function compileComputedElement(
  emitter: Emitter,
  { terms }: Builtin,
  command: ElementCommand,
): Operand | undefined {
  const named = splitNameTerm(terms[0]);
  if (named?.index === undefined) return undefined;
  const [name, index, ...rest] = compileWords(emitter, [named.name, named.index, ...terms.slice(1)]);
  const values = [emitter.text(name), compileKey(emitter, index), ...rest.map((operand) => emitter.value(operand))];
  return emitter.compute(`(${emitter.here}, ${emitter.call(command, "interp", ...values)})`);
}
