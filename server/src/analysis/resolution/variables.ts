// Tells which variable a name means.
import type { Scope, VariableUse } from "../model/scope";
import { candidateNames, isQualified, parentOf } from "../names";
import type { Section } from "../source/section";
import { implicitVariablesOf } from "./classes";
import type { Resolution } from "./resolution";

/** Two uses mean the same variable under the same name if their symbols have the same key. */
export type VariableSymbol =
  | { kind: "local"; key: string; name: string; section: Section; scope: Scope }
  | { kind: "namespace"; key: string; name: string }
  | { kind: "member"; key: string; name: string; className: string };

export function symbolOf(resolution: Resolution, section: Section, use: VariableUse): VariableSymbol {
  const { link, scope, name, context } = use;
  if (link?.member && context.owner !== undefined) return memberSymbol(resolution, context.owner, name);
  // Outside a proc, only a read falls back on a global of the same name.
  if (use.access === "declare" && !isQualified(name)) return namespaceSymbol(candidateNames(scope.namespace, name)[0]);
  return symbolIn(resolution, section, scope, name);
}

/** `global`, `variable` and their kin are seen through; a link by `upvar` is a symbol of its own. */
export function symbolIn(resolution: Resolution, section: Section, scope: Scope, name: string): VariableSymbol {
  if (scope.kind === "namespace" || isQualified(name)) {
    return namespaceSymbol(resolveNamespaceVariable(resolution, scope.namespace, name));
  }
  const { owner } = scope;
  const link = scope.links?.get(name);
  if (link?.implied && link.name !== undefined && !link.member)
    return symbolIn(resolution, section, link.scope, link.name);
  const isOwn = link === undefined ? scope.usesOf(name)[0]?.access === "parameter" : !link.member;
  if (owner !== undefined && !isOwn) {
    const isMember = link?.member || implicitVariablesOf(owner).includes(name);
    if (isMember || resolution.classes.holderOfVariable(owner, name)) return memberSymbol(resolution, owner, name);
  }
  return { kind: "local", key: `${section.id} ${scope.id} ${name}`, name, section, scope };
}

function resolveNamespaceVariable({ index }: Resolution, namespace: string, name: string): string {
  const candidates = candidateNames(namespace, name).filter((candidate, at, all) => {
    return at === all.length - 1 || !isQualified(name) || index.hasNamespace(parentOf(candidate));
  });
  return candidates.find((candidate) => index.variables.has(candidate)) ?? candidates[0];
}

function namespaceSymbol(name: string): VariableSymbol {
  return { kind: "namespace", key: `::${name}`, name };
}

function memberSymbol({ classes }: Resolution, owner: NonNullable<Scope["owner"]>, name: string): VariableSymbol {
  const className = classes.holderOfVariable(owner, name) ?? classes.lineageOf(owner.names).names[0];
  return { kind: "member", key: `member ${className} ${name}`, name, className };
}
