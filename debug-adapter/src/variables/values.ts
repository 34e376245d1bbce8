// Takes values apart into lists and dicts, and puts them together again.
import type { DebugProtocol } from "@vscode/debugprotocol";
import { PREVIEW_LENGTH, type Item, type Page, type Value } from "../../../server/src/inspection/types";
import { parseList } from "../../../server/src/syntax/list";
import { formatList } from "../../../server/src/syntax/quoting";
import { DebugError, type RuntimeInspection } from "../runtime";

/** The part of a row that tells of its value. */
export type Shown = Pick<
  DebugProtocol.Variable,
  "value" | "type" | "variablesReference" | "indexedVariables" | "namedVariables"
>;

/** A list or a dict, whether the runtime or this module has parsed it. */
export interface Structure {
  form: "list" | "dict";
  count: number;
  items(page: Page, runtime: RuntimeInspection): Promise<Item[]>;
}

/** The way to an item within a value: indexes of lists, and keys of dicts. */
export type Steps = (number | string)[];

const WORD = /^-?[\p{L}_][\p{L}\p{N}_.:-]*$/u;

export async function wholeTextOf(value: Value, runtime: RuntimeInspection): Promise<string> {
  return value.whole === undefined ? value.text : runtime.wholeText(value.whole);
}

export function previewOf({ text, whole }: Value): string {
  return whole === undefined && text.length <= PREVIEW_LENGTH ? text : `${text.slice(0, PREVIEW_LENGTH)}…`;
}

/** Nothing for a single word, and for text that has not been fetched in full. */
export function structureOf(value: Value): Structure | undefined {
  const { parsed } = value;
  if (parsed === undefined) return value.whole === undefined ? structureOfText(value.text) : undefined;
  const { form, count, handle } = parsed;
  if (count === 0 || (form === "list" && count === 1 && !/\s/.test(value.text))) return undefined;
  return { form, count, items: (page, runtime) => runtime.items(handle, page) };
}

export function structureOfText(text: string): Structure | undefined {
  const elements = elementsOf(text);
  if (elements === undefined || elements.length === 0 || (elements.length === 1 && !/^\{.*\s/s.test(text)))
    return undefined;
  if (!looksLikeDict(elements)) {
    const items = async ({ start, count }: Page): Promise<Item[]> =>
      elements.slice(start, start + count).map((element) => ({ value: { text: element } }));
    return { form: "list", count: elements.length, items };
  }
  const items = async ({ start, count }: Page): Promise<Item[]> =>
    entriesOf(elements.slice(2 * start, 2 * (start + count))).map((entry) => ({
      key: entry.key,
      value: { text: entry.text },
    }));
  return { form: "dict", count: elements.length / 2, items };
}

/** The text of a value in which the item at `steps` is replaced. */
export function withItem(text: string, [step, ...rest]: Steps, replacement: string): string {
  if (step === undefined) return replacement;
  const elements = elementsOf(text) ?? [];
  const index =
    typeof step === "number" ? step : elements.findLastIndex((_, at) => at % 2 === 1 && elements[at - 1] === step);
  if (elements[index] === undefined) throw new DebugError(`The value no longer has the item "${step}".`);
  return formatList(elements.with(index, withItem(elements[index], rest, replacement)));
}

function elementsOf(text: string): string[] | undefined {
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
