// What can be told of a word's value without running anything.
import { parseListInPlace } from "../../catalog";
import type { ListElement } from "../../syntax/list";
import { formatList } from "../../syntax/quoting";
import type { CommandNode, Part, Span, WordNode } from "../../syntax/tree";
import { isComputed } from "../names";

/** The name in a word that is just `$name`. */
export function soleVariable(word: WordNode | undefined): string | undefined {
  const part = word?.parts.length === 1 ? word.parts[0] : undefined;
  return part?.type === "variable" && part.index === undefined ? part.name : undefined;
}

/** The command in a word that is just `[command]`. */
export function soleCommand(word: WordNode | undefined): CommandNode | undefined {
  return word?.parts.length === 1 ? commandIn(word.parts[0]) : undefined;
}

/** The arguments in a word that is just `[name argument ...]`. */
export function argumentsOfSole(word: WordNode | undefined, name: string): WordNode[] | undefined {
  const words = soleCommand(word)?.words;
  const head = words?.[0].literal;
  return head === name || head === `::${name}` ? words?.slice(1) : undefined;
}

/** The word's value, also where it takes `[namespace current]` or a `[list]` of constants. */
export function staticText(word: WordNode | undefined, namespace: string): string | undefined {
  if (word === undefined || word.expand) return undefined;
  if (word.literal !== undefined) return word.literal;
  const pieces = word.parts.map((part) => staticPart(part, namespace));
  return pieces.includes(undefined) ? undefined : pieces.join("");
}

/** A pattern that the word's value matches, with `*` for what is computed. */
export function patternOf(word: WordNode, namespace: string): string {
  const pieces = word.parts.map((part) => staticPart(part, namespace) ?? "*");
  return pieces.join("").replace(/\*+/g, "*");
}

export interface VariableName extends Span {
  name: string;
  element: boolean;
  key: string | undefined;
}

/** The variable that a word names, if at most the index is computed. */
export function variableNameOf(word: WordNode): VariableName | undefined {
  if (word.expand) return undefined;
  if (word.literal !== undefined) return splitVariableName(word.literal, word.contentStart, word.contentEnd);
  const [first] = word.parts;
  const last = word.parts[word.parts.length - 1];
  if (first.type !== "text" || last.type !== "text" || !last.value.endsWith(")")) return undefined;
  const open = first.value.indexOf("(");
  if (open < 0) return undefined;
  const { start } = first;
  return { name: first.value.slice(0, open), start, end: start + open, element: true, key: undefined };
}

export function splitVariableName(text: string, start: number, end: number): VariableName {
  const open = text.endsWith(")") ? text.indexOf("(") : -1;
  if (open < 0) return { name: text, start, end, element: false, key: undefined };
  return { name: text.slice(0, open), start, end: start + open, element: true, key: text.slice(open + 1, -1) };
}

/** The elements of a list that is written out, or made by `[list]` of constants. */
export function listElements(text: string, word: WordNode): ListElement[] | undefined {
  if (word.expand) return undefined;
  if (word.literal !== undefined) {
    const { elements, problem } = parseListInPlace(text, word);
    return problem === undefined ? elements : undefined;
  }
  const items = argumentsOfSole(word, "list");
  if (items === undefined || items.some((item) => item.literal === undefined || item.expand)) return undefined;
  return items.map((item) => ({ ...item, value: item.literal ?? "" }));
}

/** A list element as a word, for a list that is run as a command. */
export function elementAsWord({ start, end, quoting, contentStart, contentEnd, value }: ListElement): WordNode {
  const parts: Part[] = [{ type: "text", start: contentStart, end: contentEnd, value }];
  return { start, end, quoting, expand: false, contentStart, contentEnd, parts, literal: value };
}

function commandIn(part: Part): CommandNode | undefined {
  return part.type === "script" && part.script.commands.length === 1 ? part.script.commands[0] : undefined;
}

function staticPart(part: Part, namespace: string): string | undefined {
  if (part.type === "text") return part.value;
  const words = commandIn(part)?.words;
  if (words === undefined || words.some((word) => word.literal === undefined || word.expand)) return undefined;
  const [head, ...rest] = words.map((word) => word.literal ?? "");
  if (head === "list") return formatList(rest);
  const isCurrent = /^(::)?namespace$/.test(head) && rest.length === 1 && rest[0] === "current";
  return isCurrent && !isComputed(namespace) ? `::${namespace}` : undefined;
}
