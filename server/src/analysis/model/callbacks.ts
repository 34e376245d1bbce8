// Scripts that are put together from words: `[list command $argument]`, `eval command $arguments`, command prefixes.
import { parametersOfForm, type ScriptRole } from "../../catalog";
import type { WordNode } from "../../syntax/tree";
import { contextOfFrame, type Definition } from "./frames";
import { copyContext, type Call, type Context } from "./model";
import { argumentsOfSole, elementAsWord, listElements, soleVariable, staticText } from "./words";
import type { Walker } from "./walker";

const PLAIN_WORD = /^[\w:.+-]+$/;

/** For a script, expression, lambda or list of arms that is not written out. */
export function walkComputedScript(
  walker: Walker,
  call: Call,
  index: number,
  definition: Definition | undefined,
): void {
  const word = call.words[index];
  const meaning = call.reading.words[index];
  const { role } = meaning;
  if (role.kind === "lambda" || (role.kind === "script" && role.frame === "proc")) return;
  const context = contextOfFrame(walker, call, index, role.kind === "script" ? role : undefined, definition);
  const built = role.kind === "script" && !word.expand ? wordsOfBuiltScript(word, call.context) : undefined;
  if (built?.length) {
    // `[self]`, `$object` and `[namespace current]::name` get their values here, and not where the script runs.
    const namesCommandHere = built[0].literal === undefined && role.kind === "script" && role.frame === "global";
    walker.call(built, namesCommandHere ? copyContext(call.context, { conditional: true }) : context, "built");
    return;
  }
  if (argumentsOfSole(word, "namespace")?.[0]?.literal === "code") return;
  if (role.kind === "script") walkPrefix(walker, word, context);
  walker.model.computedWords.push({ word, meaning, scope: context.scope });
  if (role.kind !== "expression" && !startsWithCommand(word)) context.scope.open();
  else if (role.kind !== "expression") context.scope.opaqueWords.push(word);
}

/** For `[list command $argument]` and `[namespace current]::command`. */
function wordsOfBuiltScript(word: WordNode, { namespace }: Context): WordNode[] | undefined {
  return argumentsOfSole(word, "list") ?? (PLAIN_WORD.test(staticText(word, namespace) ?? "") ? [word] : undefined);
}

/** For the words from `index` on, which are joined into one script. */
export function walkFragments(walker: Walker, call: Call, index: number, definition: Definition | undefined): void {
  const fragments = call.words.slice(index);
  const context = contextOfFrame(walker, call, index, firstScriptRole(call), definition);
  const words = fragments.flatMap((fragment) => argumentsOfSole(fragment, "list") ?? [asFragment(fragment)]);
  for (const fragment of fragments) context.scope.opaqueWords.push(fragment);
  if (words.length === 0 || words[0].literal === undefined) context.scope.open();
  else walker.call(words, context, "prefix");
}

/** For a word whose value starts with a command's name. */
export function walkPrefix(walker: Walker, word: WordNode, around: Context): void {
  const wrapped = argumentsOfSole(word, "namespace");
  if (wrapped?.[0]?.literal === "code") return;
  const words = prefixWords(walker, word) ?? wordsOfBuiltScript(word, around);
  if (words === undefined || words.length === 0) return;
  walker.call(words, copyContext(around, { scope: walker.foreignScope(around.namespace), guarded: true }), "prefix");
}

function prefixWords(walker: Walker, word: WordNode): WordNode[] | undefined {
  if (word.literal !== undefined) return listElements(walker.text, word)?.map(elementAsWord);
  const inserted = argumentsOfSole(word, "linsert");
  if (inserted?.[1]?.literal === "0") return inserted.slice(2);
  if (inserted !== undefined || !startsWithCommand(word)) return argumentsOfSole(word, "list");
  const [first] = word.parts;
  const name = first.type === "text" ? /^[\w:]+(?=\s)/.exec(first.value)?.[0] : undefined;
  if (name === undefined) return argumentsOfSole(word, "list");
  const [start, end] = [first.start, first.start + name.length];
  return [elementAsWord({ start, end, contentStart: start, contentEnd: end, quoting: "bare", value: name })];
}

/** Whether at least the name of the script's command is written out. */
function startsWithCommand(word: WordNode): boolean {
  const [first] = word.parts;
  if (first?.type === "text") return /^\s*(?!set |foreach |upvar |variable |global )[\w:]+\s/.test(first.value);
  return argumentsOfSole(word, "linsert")?.[1]?.literal === "0";
}

/** Joining splits a word again, so it may become any number of words. A variable is taken to hold one. */
function asFragment(word: WordNode): WordNode {
  const staysOneWord =
    word.literal === undefined ? (soleVariable(word) ?? "args") !== "args" : PLAIN_WORD.test(word.literal);
  const { start, end, quoting, contentStart, contentEnd, parts } = word;
  return staysOneWord
    ? word
    : { start, end, quoting, expand: true, contentStart, contentEnd, parts, literal: undefined };
}

/** The role that the script would have, were it one word. */
function firstScriptRole({ reading }: Call): ScriptRole | undefined {
  const roles = reading.spec?.forms.flatMap(parametersOfForm).map(({ role }) => role) ?? [];
  return roles.find((role) => role.kind === "script");
}
