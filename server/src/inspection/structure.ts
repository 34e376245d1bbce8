// Decides whether a value is shown as a list or a dict, and takes apart one that is only text.
import { parseList } from "../syntax/list";
import type { Item, ParsedForm } from "./types";

const WORD = /^-?[\p{L}_][\p{L}\p{N}_.:-]*$/u;

/** A list of one plain word has nothing more to show. */
export function hasParts({ form, count }: ParsedForm, text: string): boolean {
  return count > 1 || (count === 1 && (form === "dict" || /\s/.test(text)));
}

/** Nothing for a single word, and for text that is no list. */
export function takeApart(text: string): { form: ParsedForm["form"]; items: Item[] } | undefined {
  const elements = elementsOf(text) ?? [];
  if (elements.length === 0 || (elements.length === 1 && !/^\{.*\s/s.test(text))) return undefined;
  if (!looksLikeDict(elements))
    return { form: "list", items: elements.map((element) => ({ value: { text: element } })) };
  return { form: "dict", items: entriesOf(elements).map((entry) => ({ key: entry.key, value: { text: entry.text } })) };
}

export function elementsOf(text: string): string[] | undefined {
  const { elements, problem } = parseList(text);
  return problem === undefined ? elements.map((element) => element.value) : undefined;
}

function entriesOf(elements: string[]): { key: string; text: string }[] {
  return Array.from({ length: elements.length / 2 }, (_, at) => ({
    key: elements[2 * at],
    text: elements[2 * at + 1],
  }));
}

/** Text alone cannot tell: `a b c d` is likelier a list, and `name Ann age 30` a dict. */
function looksLikeDict(elements: string[]): boolean {
  if (elements.length % 2 !== 0) return false;
  const entries = entriesOf(elements);
  return (
    entries.every(({ key }) => WORD.test(key)) &&
    entries.some(({ text }) => !WORD.test(text)) &&
    new Set(entries.map(({ key }) => key)).size === entries.length
  );
}
