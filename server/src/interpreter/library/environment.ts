// The array `env`, which mirrors the environment that all interpreters of the thread share.
import { TclError } from "../completion";
import { fromNative, toNative } from "../encodings/registry";
import { environmentName, environmentValue } from "../host/environment-names";
import { environment } from "../host/process-state";
import type { Interp } from "../interp";
import { keyOf, stringOf } from "../values/value";
import { discardIfUnused, obtainElement, obtainVariable } from "../variables/lookup";
import { addTrace, type Access } from "../variables/traces";
import type { Variable } from "../variables/variable";

function refreshArray(array: Variable): void {
  for (const element of array.makeArray().values()) {
    if (environment.has(toNative(String(element.name)))) continue;
    element.store(undefined);
    discardIfUnused(element);
  }
  for (const [name, value] of environment) {
    obtainElement(array, keyOf(fromNative(name)), "set", "env").store(fromNative(value));
  }
}

function mirror(_interp: Interp, { operation, key, variable }: Access): void {
  if (operation === "array") return refreshArray(variable);
  if (key === undefined) return;
  const name = environmentName(toNative(String(key)));
  if (operation === "unset") environment.delete(name);
  else if (operation === "write") environment.set(name, toNative(stringOf(variable.peek() ?? "")));
  else {
    const value = environmentValue(name);
    variable.store(value === undefined ? undefined : fromNative(value));
    if (value === undefined) throw new TclError("no such variable");
  }
}

export function installEnvironment(interp: Interp): void {
  const array = obtainVariable(interp.globalFrame, "env", "set");
  refreshArray(array);
  addTrace(array, { operations: ["read", "write", "unset", "array"], fire: mirror });
}
