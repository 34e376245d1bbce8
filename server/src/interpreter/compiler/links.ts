// `global`, `upvar` and `variable` in the body of a procedure, where the new names have slots.
import { namespaceNamed } from "../commands/namespace";
import { isPlainLocalName } from "../evaluation/constructs";
import { constantValue, type Term } from "../evaluation/terms";
import { isQualified, splitName } from "../namespaces/names";
import type { Namespace } from "../namespaces/namespace";
import { stringOf } from "../values/value";
import { callerOf, frameAtLevel, link, obtainNamespaceTarget, obtainTarget } from "../variables/links";
import { obtainNamespaceVariable } from "../variables/lookup";
import { UNBOUND } from "../variables/reference";
import type { Variable } from "../variables/variable";
import type { Builtin } from "./builtins";
import { EMPTY, type Emitter, type Operand } from "./emitter";
import { variableCode } from "./variables";
import { compileTerm, compileWords } from "./words";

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
    return declared(this.obtain(namespace));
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
  if (terms.length !== 1) return undefined;
  if (terms[0].kind === "concatenation") return compileComputedVariable(emitter, terms[0]);
  const names = linkableNames(emitter, terms);
  for (const name of names ?? [])
    emitLink(emitter, name, `${emitter.refer(new NamespaceLookup(name))}.declare(frame.namespace)`);
  return names && EMPTY;
}

function declared(variable: Variable): Variable {
  variable.resolve().declare();
  return variable;
}

function declareVariable(namespace: Namespace, name: string): Variable {
  return declared(obtainNamespaceVariable(namespace, name, "access"));
}

/** `variable ${object}::state` */
function compileComputedVariable(emitter: Emitter, term: Term & { kind: "concatenation" }): Operand | undefined {
  const [ending] = linkableNames(emitter, term.parts.slice(-1)) ?? [""];
  if (!isQualified(ending)) return undefined;
  const name = emitter.text(compileTerm(emitter, term));
  emitLink(emitter, ending, emitter.call(declareVariable, "frame.namespace", name));
  return EMPTY;
}

/** The new locals among pairs of another name and a local one. */
function localsOf(emitter: Emitter, pairs: Term[]): string[] | undefined {
  const names = linkableNames(
    emitter,
    pairs.filter((_, at) => at % 2 === 1),
  );
  return pairs.length % 2 === 0 && names?.every(isPlainLocalName) ? names : undefined;
}

function othersOf(pairs: Term[]): Term[] {
  return pairs.filter((_, at) => at % 2 === 0);
}

export function compileNamespaceUpvar(emitter: Emitter, { terms: [first, ...pairs] }: Builtin): Operand | undefined {
  const names = localsOf(emitter, pairs);
  if (names === undefined) return undefined;
  const [name, ...others] = compileWords(emitter, [first, ...othersOf(pairs)]);
  const namespace = emitter.compute(
    `(${emitter.here}, ${emitter.call(namespaceNamed, "interp", emitter.value(name))})`,
  );
  names.forEach((local, at) =>
    emitLink(emitter, local, emitter.call(obtainNamespaceTarget, namespace.code, emitter.text(others[at]))),
  );
  return EMPTY;
}

export function compileUpvar(emitter: Emitter, { terms }: Builtin): Operand | undefined {
  const level = terms.length % 2 === 1 ? constantValue(terms[0]) : 1;
  const pairs = terms.slice(terms.length % 2);
  const names = localsOf(emitter, pairs);
  if (level === undefined || !/^#?\d+$/.test(stringOf(level)) || names === undefined) return undefined;
  const others = compileWords(emitter, othersOf(pairs));
  let frame =
    level === 1 ? emitter.call(callerOf, "frame") : emitter.call(frameAtLevel, "frame", emitter.constant(level).code);
  if (level === 0) frame = "frame";
  if (level === "#0") frame = "interp.globalFrame";
  names.forEach((name, at) => emitLink(emitter, name, emitter.call(obtainTarget, frame, emitter.text(others[at]))));
  return EMPTY;
}
