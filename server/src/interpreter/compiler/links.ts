// `global`, `upvar` and `variable` in the body of a procedure, where the new names have slots.
import { isPlainLocalName } from "../evaluation/constructs";
import { constantValue, type Term } from "../evaluation/terms";
import { splitName } from "../namespaces/names";
import type { Namespace } from "../namespaces/namespace";
import { stringOf } from "../values/value";
import { callerOf, frameAtLevel, link, obtainTarget } from "../variables/links";
import { obtainNamespaceVariable } from "../variables/lookup";
import { UNBOUND } from "../variables/reference";
import type { Variable } from "../variables/variable";
import type { Builtin } from "./builtins";
import { EMPTY, type Emitter, type Operand } from "./emitter";
import { variableCode } from "./variables";
import { compileWords } from "./words";

/** Remembers the variable that one `global` or `variable` leads to. */
class NamespaceLookup {
  private namespace: Namespace | undefined = undefined;
  private variable = UNBOUND;

  constructor(private readonly name: string) {}

  obtain(namespace: Namespace): Variable {
    if (namespace !== this.namespace || this.variable.status === "dead") {
      this.variable = obtainNamespaceVariable(namespace, this.name, "access");
      this.namespace = namespace;
    }
    return this.variable;
  }

  declare(namespace: Namespace): Variable {
    const variable = this.obtain(namespace);
    variable.resolve().declare();
    return variable;
  }
}

/** The names, if each is written out and its last part can be that of a local. */
function linkableNames({ setting }: Emitter, terms: Term[]): string[] | undefined {
  const names = terms.map((term) => stringOf(constantValue(term) ?? ""));
  const fits = (name: string): boolean => name !== "" && !name.endsWith(")") && isPlainLocalName(splitName(name).tail);
  return setting.layout !== undefined && names.every(fits) ? names : undefined;
}

function emitLink(emitter: Emitter, name: string, target: string): void {
  const variable = variableCode(emitter, splitName(name).tail);
  emitter.line(`${emitter.here}; ${emitter.call(link, variable.code, target, variable.name)};`);
}

export function compileGlobal(emitter: Emitter, { terms }: Builtin): Operand | undefined {
  const names = linkableNames(emitter, terms);
  for (const name of names ?? [])
    emitLink(emitter, name, `${emitter.refer(new NamespaceLookup(name))}.obtain(interp.globalNamespace)`);
  return names && EMPTY;
}

export function compileVariable(emitter: Emitter, { terms }: Builtin): Operand | undefined {
  const names = terms.length === 1 ? linkableNames(emitter, terms) : undefined;
  for (const name of names ?? [])
    emitLink(emitter, name, `${emitter.refer(new NamespaceLookup(name))}.declare(frame.namespace)`);
  return names && EMPTY;
}

export function compileUpvar(emitter: Emitter, { terms }: Builtin): Operand | undefined {
  const level = terms.length % 2 === 1 ? constantValue(terms[0]) : 1;
  const pairs = terms.slice(terms.length % 2);
  const names = linkableNames(
    emitter,
    pairs.filter((_, at) => at % 2 === 1),
  );
  if (level === undefined || !/^#?\d+$/.test(stringOf(level)) || !names?.every(isPlainLocalName)) return undefined;
  const others = compileWords(
    emitter,
    pairs.filter((_, at) => at % 2 === 0),
  );
  let frame =
    level === 1 ? emitter.call(callerOf, "frame") : emitter.call(frameAtLevel, "frame", emitter.constant(level).code);
  if (level === "#0") frame = "interp.globalFrame";
  names.forEach((name, at) => emitLink(emitter, name, emitter.call(obtainTarget, frame, emitter.text(others[at]))));
  return EMPTY;
}
