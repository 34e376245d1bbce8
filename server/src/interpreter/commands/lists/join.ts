import type { Interp } from "../../interp";
import { listOf } from "../../values/lists";
import { stringOf, type Value } from "../../values/value";
import type { PureRow } from "../table";

/** Up to here, adding piece by piece is quicker than `Array.join`. */
const FEW_ITEMS = 16;

function join(_interp: Interp, list: Value, joiner: Value = " "): Value {
  const items = listOf(list);
  if (items.length <= 1) return items.length === 0 ? "" : items[0];
  const separator = stringOf(joiner);
  if (items.length > FEW_ITEMS) return items.map(stringOf).join(separator);
  let text = stringOf(items[0]);
  for (let at = 1; at < items.length; at++) text += separator + stringOf(items[at]);
  return text;
}

export const joinRow: PureRow = { usage: "list ?joinString?", run: join };
