// Reading and writing variables. Each access tries the plain case inline, and leaves all others to variables/access.ts.
import type { Term } from "../evaluation/terms";
import { hold, keyOf, release, stringOf, type Key } from "../values/value";
import { read, write } from "../variables/access";
import { obtainVariable, parseName } from "../variables/lookup";
import { UNBOUND, VariableReference } from "../variables/reference";
import type { Variable } from "../variables/variable";
import type { Emitter, Operand } from "./emitter";

/** How generated code gets at one variable. */
export interface VariableCode {
  /** The JavaScript variable. Where the Tcl one has no slot, this may be `UNBOUND` or dead. */
  code: string;
  /** Empty for one with a slot, which is made with the frame. */
  declaration: string;
  hasSlot: boolean;
  /** The constant with its name. */
  name: string;
  /** Looks it up again, as an expression. */
  rebind: string;
  /** Gives the variable, or nothing if there is none. */
  found: string;
}

export function variableCode(emitter: Emitter, text: string): VariableCode {
  const known = emitter.variables.get(text);
  if (known !== undefined) return known;
  const { layout } = emitter.setting;
  const name = emitter.constant(text).code;
  let variable: VariableCode;
  if (layout !== undefined && !text.includes("::")) {
    const code = `v${layout.slotOf(text)}`;
    variable = {
      code,
      declaration: "",
      hasSlot: true,
      name,
      rebind: code,
      found: code,
    };
  } else {
    const code = `bound${emitter.variables.size}`;
    const reference = emitter.refer(new VariableReference(text));
    const rebind = `${code} = ${reference}.bind(frame)`;
    variable = {
      code,
      declaration: `let ${rebind};`,
      hasSlot: false,
      name,
      rebind,
      found: `(${rebind}, ${reference}.find(frame))`,
    };
  }
  emitter.variables.set(text, variable);
  return variable;
}

/** A word that names a variable, if the name of the variable or array is there to be read. */
export function namedVariable(term: Term): { name: string; index: Term | undefined } | undefined {
  if (term.kind === "constant") {
    const { name, key } = parseName(stringOf(term.value));
    return { name, index: key === undefined ? undefined : { kind: "constant", value: key } };
  }
  if (term.kind !== "concatenation") return undefined;
  const first = term.parts[0];
  const last = term.parts[term.parts.length - 1];
  if (first.kind !== "constant" || last.kind !== "constant") return undefined;
  const opening = stringOf(first.value);
  const closing = stringOf(last.value);
  const open = opening.indexOf("(");
  if (open < 0 || !closing.endsWith(")")) return undefined;
  const text = (value: string): Term[] => (value === "" ? [] : [{ kind: "constant", value }]);
  const parts = [...text(opening.slice(open + 1)), ...term.parts.slice(1, -1), ...text(closing.slice(0, -1))];
  return { name: opening.slice(0, open), index: parts.length === 1 ? parts[0] : { kind: "concatenation", parts } };
}

export function compileKey(emitter: Emitter, index: Operand): string {
  if (index.constant !== undefined) return emitter.constant(keyOf(index.constant)).code;
  return index.type === "integer" ? index.code : emitter.compute(emitter.call(keyOf, emitter.value(index))).code;
}

/** The element, if it is there and its array has no traces; otherwise `UNBOUND`. */
function quickElement({ target }: Variable, key: Key): Variable {
  return (target.guard === undefined ? target.elements?.map.get(key) : undefined) ?? UNBOUND;
}

/** The variable or element whose `value`, if it has one, may be used and replaced at once. */
export function quickVariable(emitter: Emitter, variable: VariableCode, key: string | undefined): string {
  return key === undefined ? `${variable.code}.target` : emitter.call(quickElement, variable.code, key);
}

/** The expression that reads a variable. */
export function readCode(emitter: Emitter, variable: VariableCode, key?: string): string {
  const slow = emitter.call(read, "interp", variable.found, variable.name, key ?? "undefined");
  return `(${quickVariable(emitter, variable, key)}.value ?? (${emitter.here}, ${slow}))`;
}

export function compileRead(emitter: Emitter, name: string, index: Operand | undefined): Operand {
  const variable = variableCode(emitter, name);
  return emitter.compute(readCode(emitter, variable, index === undefined ? undefined : compileKey(emitter, index)));
}

export function compileWrite(emitter: Emitter, name: string, index: Operand | undefined, operand: Operand): Operand {
  const variable = variableCode(emitter, name);
  const key = index === undefined ? undefined : compileKey(emitter, index);
  const value = emitter.value(operand);
  const result = emitter.temporary();
  const obtain = emitter.call(obtainVariable, "frame", variable.name, '"set"', key ?? "undefined");
  const isArray = `${variable.code}.target.elements !== undefined`;
  const found = variable.hasSlot ? variable.code : `(${isArray} ? ${variable.code} : (${variable.rebind}, ${obtain}))`;
  const slow = `${emitter.here}; ${result} = ${emitter.call(write, "interp", found, variable.name, key ?? "undefined", value)};`;
  if (key !== undefined) {
    emitter.line(slow);
    return { code: result, type: "value" };
  }
  emitter.block(`if ((${result} = ${variable.code}.target).plain)`, () => {
    emitter.reportStore(result);
    emitter.line(`if (typeof ${result}.value === "object") ${emitter.call(release, `${result}.value`)};`);
    const mayBeContainer = operand.type === "value" && operand.constant === undefined;
    if (mayBeContainer) emitter.line(`if (typeof ${value} === "object") ${emitter.call(hold, value)};`);
    emitter.line(`${result} = ${result}.value = ${value};`);
  });
  emitter.line(`else { ${slow} }`);
  return { code: result, type: "value" };
}
