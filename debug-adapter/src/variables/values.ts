// Takes values apart into lists and dicts, and puts them together again.
import type { DebugProtocol } from "@vscode/debugprotocol";
import { elementsOf, hasParts, takeApart } from "../../../server/src/inspection/structure";
import { PREVIEW_LENGTH, type Item, type Page, type Value } from "../../../server/src/inspection/types";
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
  if (!hasParts(parsed, value.text)) return undefined;
  return { form, count, items: (page, runtime) => runtime.items(handle, page) };
}

export function structureOfText(text: string): Structure | undefined {
  const parts = takeApart(text);
  return parts && { ...parts, items: async (page) => parts.items(page) };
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
