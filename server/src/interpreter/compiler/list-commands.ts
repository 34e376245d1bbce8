// The commonest commands on lists.
import { isPlainLocalName } from "../evaluation/constructs";
import { constantValue } from "../evaluation/terms";
import { listOf, toList } from "../values/lists";
import { TclList, hold, stringOf, type Value } from "../values/value";
import { callRow, type Builtin } from "./builtins";
import type { Emitter } from "./emitter";
import { compileWrite } from "./variables";
import { compileTerm, compileWords } from "./words";
import { EMPTY, type Operand } from "./writer";

/** Gives nothing unless the list is parsed already and the index is a number within it. */
function quickItem(list: Value | undefined, index: Value): Value | undefined {
  if (!(list instanceof TclList) || typeof index !== "number") return undefined;
  return index >= 0 && index < list.items.length ? list.items[index] : undefined;
}

function quickLast(list: Value | undefined): Value | undefined {
  return list instanceof TclList && list.items.length > 0 ? list.items[list.items.length - 1] : undefined;
}

export function compileLindex(emitter: Emitter, { row, terms, isIndex }: Builtin): Operand | undefined {
  if (terms.length < 2) return undefined;
  const operands = compileWords(emitter, terms, isIndex);
  const step = (list: string, index: Operand): string =>
    index.constant === "end" ? emitter.call(quickLast, list) : emitter.call(quickItem, list, emitter.value(index));
  const result = emitter.compute(operands.slice(1).reduce(step, emitter.value(operands[0])));
  emitter.block(`if (${result.code} === undefined)`, () => callRow(emitter, row, operands, result.code));
  return result;
}

function lengthOf(list: Value): number {
  return list instanceof TclList ? list.items.length : listOf(list).length;
}

export function compileLlength(emitter: Emitter, { terms }: Builtin): Operand {
  const list = emitter.value(compileTerm(emitter, terms[0]));
  return emitter.compute(`(${emitter.mayThrow}, ${emitter.call(lengthOf, list)})`, "integer");
}

export function compileList(emitter: Emitter, { terms }: Builtin): Operand {
  const items = compileWords(emitter, terms).map((operand) => emitter.value(operand));
  return emitter.compute(`new ${emitter.refer(TclList)}([${items.join(", ")}])`);
}

export function compileLassign(emitter: Emitter, { terms }: Builtin, wanted: boolean): Operand | undefined {
  const names = terms.slice(1).map((term) => stringOf(constantValue(term) ?? "()"));
  if (wanted || !names.every(isPlainLocalName)) return undefined;
  const value = emitter.value(compileTerm(emitter, terms[0]));
  const list = emitter.compute(`(${emitter.mayThrow}, ${emitter.call(hold, emitter.call(toList, value))})`).code;
  const items = emitter.compute(`${list}.items`).code;
  names.forEach((name, at) =>
    emitter.scoped(() =>
      compileWrite(emitter, name, undefined, emitter.compute(`${at} < ${items}.length ? ${items}[${at}] : ""`)),
    ),
  );
  emitter.releaseAll([list]);
  return EMPTY;
}
