import { COMMAND_SETS } from "./commands/index";
import { widenShapes } from "./host/shapes";
import { Interp } from "./interp";
import { defineEnsembleRows, defineExportedRows } from "./namespaces/builtins";

/** A new interpreter with all the built-in commands. */
export function createInterp(parent?: Interp, safe = false): Interp {
  const interp = new Interp(parent);
  if (parent === undefined) widenShapes(interp.globalNamespace);
  interp.safe = safe;
  interp.observer = parent?.observer;
  interp.observer?.onInterp?.(interp);
  interp.recursionLimit = parent?.recursionLimit ?? interp.recursionLimit;
  for (const { commands, ensembles, namespaces } of COMMAND_SETS) {
    for (const [name, row] of Object.entries(commands ?? {})) interp.define(name, row);
    for (const [name, rows] of Object.entries(ensembles ?? {})) defineEnsembleRows(interp, name, rows);
    for (const [name, rows] of Object.entries(namespaces ?? {})) defineExportedRows(interp, name, rows);
  }
  for (const name of interp.globalNamespace.commands.map.keys()) interp.builtinNames.add(name);
  for (const set of COMMAND_SETS) set.install?.(interp);
  return interp;
}
