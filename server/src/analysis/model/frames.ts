// Works out where the scripts that a command is given will run.
import { parseListInPlace, vocabularyWithin, type NestedCode, type Piece, type ScriptRole } from "../../catalog";
import type { Span, WordNode } from "../../syntax/tree";
import { COMPUTED_NAMESPACE, qualify } from "../names";
import type { Owner, ProcedureDeclaration, ProcedureParameter } from "./declarations";
import { copyContext, optionValue, wordWithRole, type Call, type Context, type Level } from "./model";
import { parametersOf } from "./parameters";
import { Scope } from "./scope";
import { recordUse } from "./variables";
import type { Walker } from "./walker";
import { elementAsWord } from "./words";

/** What a defining command gives its body. */
export interface Definition {
  namespace: string;
  owner?: Owner;
  procedure?: ProcedureDeclaration;
}

const FEATURE_TEST =
  /\b(?:package v|package pro|info (?:comm|proc|tclv|patch)|namespace (?:which|exists)|tcl_version|tcl_patchLevel|catch )/;

/** The level that an `upvar` or `uplevel` names; nothing if it is computed, or counts from the top. */
export function levelOf(call: Call): Level | undefined {
  const word = wordWithRole(call, "level");
  if (word === undefined) return 1;
  if (word.literal === "#0") return "global";
  return /^\d+$/.test(word.literal ?? "") ? Number(word.literal) : undefined;
}

/** Whether the word is the body of an `if 0`, which is how a block is commented out. */
export function isDeadBranch({ words, reading }: Call, index: number): boolean {
  return index === 2 && reading.spec?.name === "if" && /^\s*(0|false)\s*$/.test(words[1].literal ?? "");
}

export function contextOfCode(
  walker: Walker,
  call: Call,
  code: NestedCode,
  definition: Definition | undefined,
): Context {
  const role = code.role.kind === "script" ? code.role : undefined;
  if (role === undefined && call.reading.words[code.word].level === undefined) return call.context;
  const context = contextOfFrame(walker, call, code.word, role, definition);
  context.start = code.start;
  context.end = code.end;
  if (role?.frame !== "proc") return context;
  if (code.parameters !== undefined) return lambdaContext(walker, context, call.words[code.word], code.parameters);
  const procedure = definition?.procedure;
  if (procedure !== undefined) return procedureContext(walker, context, procedure);
  const parameters = wordWithRole(call, "parameters");
  return localContext(walker, context, parameters === undefined ? [] : parametersOf(walker, parameters, context));
}

/** The context of the script in word `index`, but for the new scope that the body of a proc needs. */
export function contextOfFrame(
  walker: Walker,
  call: Call,
  index: number,
  role: ScriptRole | undefined,
  definition: Definition | undefined,
): Context {
  const outer = call.context;
  const context = copyContext(outer);
  context.bodyDepth++;
  const { level } = call.reading.words[index];
  if (role !== undefined) context.vocabulary = vocabularyWithin(role, outer.vocabulary);
  context.mayBeExtended = call.reading.spec?.name === "namespace code";
  // A proc that does more with its arguments than we could follow may take this one for a script in some calls only.
  if (
    level !== undefined &&
    (call.reading.opaque || call.words[index].quoting === "bare") &&
    call.words[index].literal !== undefined
  ) {
    context.guessed = context.scopeGuessed = true;
  }
  // Tk replaces each % field before the script is parsed.
  if (role?.percentFields && /%|^\+/.test(call.words[index].literal ?? "")) context.guessed = true;
  switch (role?.frame ?? "same") {
    case "same":
      if (level !== undefined) moveUp(walker, context, level === "global" ? level : level - 1);
      addGuards(walker, call, index, context);
      break;
    case "caller":
      moveUp(walker, context, levelOf(call));
      break;
    case "global":
      moveUp(walker, context, "global");
      context.conditional = true;
      break;
    case "foreign":
      moveUp(walker, context, undefined);
      context.guessed = context.conditional = true;
      context.namespace = COMPUTED_NAMESPACE;
      break;
    default:
      context.namespace = definition?.namespace ?? outer.namespace;
      context.owner = definition?.owner;
      // The variables of a class's definition are those of the command that evaluates it.
      context.scope =
        role?.frame === "class" ? walker.foreignScope(context.namespace) : walker.namespaceScope(context.namespace);
      if (role?.frame === "namespace" && definition === undefined) stayWithOwner(walker, context, outer);
  }
  return context;
}

/** The context of the body of a declared proc or method. */
export function procedureContext(walker: Walker, around: Context, procedure: ProcedureDeclaration): Context {
  const context = copyContext(around);
  context.namespace = procedure.namespace;
  context.owner = procedure.owner;
  localContext(walker, context, procedure.parameters);
  context.scope.procedure = procedure;
  return context;
}

/** Gives the context a new frame with the parameters in it. */
function localContext(walker: Walker, context: Context, parameters: ProcedureParameter[] | undefined): Context {
  const body: Span = { start: context.start, end: context.end };
  context.scope = walker.addScope(new Scope("local", context.namespace, body, context.owner));
  context.conditional = true;
  context.scopeGuessed = false;
  if (parameters === undefined) context.scope.broken = true;
  for (const parameter of parameters ?? []) recordUse(walker, parameter, "parameter", "scalar", context.scope, context);
  return context;
}

function lambdaContext(walker: Walker, context: Context, lambda: WordNode, parameters: Piece): Context {
  const [, , namespace] = parseListInPlace(walker.text, lambda).elements;
  context.namespace = qualify("", namespace?.value ?? "");
  context.owner = undefined;
  const value = walker.text.slice(parameters.contentStart, parameters.contentEnd);
  return localContext(walker, context, parametersOf(walker, elementAsWord({ ...parameters, value }), context));
}

/** In a method, `namespace code` runs its script in the object's namespace, which has `my` and all its variables. */
function stayWithOwner(walker: Walker, context: Context, { owner, vocabulary }: Context): void {
  context.owner = owner;
  if (owner === undefined) return;
  context.vocabulary = vocabulary;
  if (owner.system === "oo") context.scope = walker.foreignScope(context.namespace);
}

function moveUp(walker: Walker, context: Context, level: Level | undefined): void {
  if (level === 0) return;
  context.scope = walker.scopeAbove(context.scope, level);
  context.owner = undefined;
  context.vocabulary = undefined;
  if (level === "global") context.namespace = "";
  else context.guarded = true;
}

function addGuards(walker: Walker, call: Call, index: number, context: Context): void {
  const name = call.reading.spec?.name;
  if (!name?.startsWith("itcl::parser::")) context.conditional = true;
  if (name === "catch") {
    context.guarded = true;
    context.silent ||= walker.catalog.dialects.includes("tcltest");
  } else if (name === "if" && !context.guarded) {
    const isTest = (word: WordNode, at: number): boolean =>
      call.reading.words[at].role.kind === "expression" && FEATURE_TEST.test(word.literal ?? "");
    call.featureTest ??= call.words.findIndex(isTest);
    context.guarded = call.featureTest >= 0 && call.featureTest < index;
  } else if (name === "tcltest::test") {
    context.silent ||= optionValue(call, "-returnCodes") !== undefined;
  }
}
