import type { Interp } from "../../interp";
import { ownList, toList } from "../../values/lists";
import { hold, type Value } from "../../values/value";
import type { Row } from "../table";
import { peekOrEmpty, readOrEmpty, updateVariable } from "../updating";

/** The list with more elements at its end. It is changed in place if it has one holder. */
export function appendElements(old: Value, ...values: Value[]): Value {
  if (values.length === 0) {
    toList(old);
    return old;
  }
  // These holds become those of the list.
  for (let at = 0; at < values.length; at++) hold(values[at]);
  const list = ownList(old);
  for (let at = 0; at < values.length; at++) list.items.push(values[at]);
  list.changed();
  return list;
}

function lappend(interp: Interp, name: Value, ...values: Value[]): Value {
  if (values.length === 0) {
    const old = interp.findVariable(name);
    return old === undefined ? interp.setVariable(name, "") : appendElements(old);
  }
  // In the body of a proc, tclsh appends a single element without firing read traces.
  const { mode, site } = interp.activation;
  const read = values.length === 1 && mode === "body" && site?.name !== undefined ? peekOrEmpty : readOrEmpty;
  return updateVariable(interp, name, values, read, appendElements);
}

export const lappendRow: Row = { usage: "varName ?value ...?", run: lappend, update: appendElements };
