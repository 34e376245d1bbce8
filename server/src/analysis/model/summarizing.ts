// Finds what a section declares, knowing nothing but the catalog.
import { classifyCommand, type Catalog } from "../../catalog";
import type { WordNode } from "../../syntax/tree";
import { candidateNames, isComputed, isQualified, parentOf, qualify, tailOf } from "../names";
import type { Section } from "../source/section";
import type { Summary, VariableDeclaration } from "./declarations";
import type { CallReading, Meaning, SectionModel } from "./model";
import { setsVariable, type Scope, type VariableUse } from "./scope";
import { walkSection } from "./walker";

const COMMAND: Meaning = { name: "command", role: { kind: "command" } };
const UNKNOWN: Meaning = { name: "", role: { kind: "unknown" } };

export function summarize(section: Section): Summary {
  const model = walkSection(section, (words, context) =>
    readByCatalog(section.file.catalog, words, context.vocabulary),
  );
  summarizeVariables(model);
  summarizeProcedures(model);
  return model.summary;
}

/** The reading of a call to a command of which nothing is known. */
export function opaqueReading(words: readonly unknown[]): CallReading {
  const meanings = words.map((_, index) => (index === 0 ? COMMAND : UNKNOWN));
  return { words: meanings, problems: [], exact: false, firstArgument: 1, opaque: true };
}

/** The full names of the namespace variables that a use can mean; none if it means a local. */
export function namespaceNamesOf(scope: Scope, name: string): string[] {
  if (isQualified(name)) return candidateNames(scope.namespace, name);
  if (scope.kind === "namespace") return [qualify(scope.namespace, name)];
  const link = scope.links?.get(name);
  return link?.implied && !link.member && link.name !== undefined ? [qualify("", link.name)] : [];
}

function readByCatalog(catalog: Catalog, words: readonly WordNode[], vocabulary: string | undefined): CallReading {
  return classifyCommand(catalog, { words: words as WordNode[] }, vocabulary) ?? opaqueReading(words);
}

function summarizeVariables({ summary, section, variables, scopes }: SectionModel): void {
  const seen = new Set<string>();
  for (const use of variables) {
    const kind = kindOfDeclaration(use);
    if (kind === undefined) continue;
    const { start, end, form, className, holdsData, scope, context } = use;
    const names = namespaceNamesOf(scope, use.name);
    const isElsewhere = names.length === 0 ? scope.kind !== "local" : isComputed(names[0]);
    if (isElsewhere) summary.looseVariables.add(tailOf(use.name));
    for (const name of names) {
      const key = `${kind} ${form} ${context.conditional} ${className?.name} ${holdsData} ${name}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const { conditional } = context;
      const extent = { start, end };
      summary.variables.push({ section, start, end, extent, name, kind, form, conditional, className, holdsData });
    }
  }
  for (const scope of scopes.filter(({ kind }) => kind === "namespace")) {
    for (const pattern of scope.computedNames) {
      const value = qualify(scope.namespace, pattern);
      summary.directives.push({ section, start: 0, end: 0, kind: "variables", subject: parentOf(value), value });
    }
  }
}

/** To test for a variable or to link to it is to say that something may set it. */
function kindOfDeclaration(use: VariableUse): VariableDeclaration["kind"] | undefined {
  if (setsVariable(use)) return use.access === "parameter" ? undefined : "set";
  if (use.access === "unset") return "unset";
  if (use.access === "link") return use.scope.kind === "namespace" && !use.link?.implied ? "declare" : undefined;
  if (use.access === "declare") return "declare";
  return use.access === "read" || use.access === "update" ? undefined : "probe";
}

function summarizeProcedures({ scopes, calls }: SectionModel): void {
  for (const { procedure, callers, links } of scopes) {
    if (procedure === undefined) continue;
    const linksByName = [...(links?.values() ?? [])].some((link) => link.name === undefined && !link.implied);
    procedure.reach = Math.max(linksByName ? 1 : 0, ...callers.keys());
  }
  for (const { words, reading, context } of calls) {
    const { procedure } = context.scope;
    if (procedure === undefined) continue;
    if (reading.spec?.name === "uplevel") procedure.reach ||= 1;
    const isMethodCall = reading.spec?.name === "oo::Helpers::my" || words[0].literal === undefined;
    const callee = isMethodCall ? words[1]?.literal : reading.spec === undefined ? words[0].literal : undefined;
    if (callee !== undefined) procedure.callees.push(tailOf(callee));
  }
}
