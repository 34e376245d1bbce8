// The parts of the standard library that are loaded when one of their commands is first used.
import { SAFE_BASE_ROWS } from "../children/safe-base";
import { MEMCHAN_ROWS } from "../commands/io/memchan";
import type { Rows } from "../commands/table";
import type { Interp } from "../interp";
import { TclList, formatItems } from "../values/value";
import autoLoading from "./auto-loading.tcl";
import { definedCommands } from "./definitions";
import { HISTORY_ROW } from "./history";
import packageIndex from "./package-index.tcl";
import packageSearch from "./package-search.tcl";
import parray from "./parray.tcl";
import { runLibraryScript } from "./script";
import words from "./words.tcl";

interface Part {
  /** Tcl that defines procs, each at the start of a line. */
  script?: string;
  rows?: () => Rows;
  /** It comes with `package require`, and is not auto-loaded. */
  isPackage?: boolean;
}

const PARTS: Record<string, Part> = {
  "auto-loading": {
    script: autoLoading,
    rows: () => ({
      "::tcl::DefinedCommands": { usage: "script", run: (_interp, script) => new TclList(definedCommands(script)) },
    }),
  },
  history: { rows: () => ({ history: HISTORY_ROW }) },
  memchan: { rows: () => MEMCHAN_ROWS, isPackage: true },
  "package-index": { script: packageIndex },
  "package-search": { script: packageSearch },
  parray: { script: parray },
  safe: { rows: () => SAFE_BASE_ROWS },
  words: { script: words },
};

export const PART_NAMES = Object.keys(PARTS);

export function loadPart(interp: Interp, name: string): void {
  const { script, rows } = PARTS[name];
  for (const [command, row] of Object.entries(rows?.() ?? {})) interp.define(command, row);
  if (script !== undefined) runLibraryScript(interp, script);
}

/** Enters the commands of all parts in `auto_index`, except those that the program has entered itself. */
export function indexParts(interp: Interp): void {
  for (const [name, { script = "", rows, isPackage }] of Object.entries(PARTS)) {
    if (isPackage) continue;
    const procs = [...script.matchAll(/^proc (\S+)/gm)].map((match) => match[1]);
    for (const command of [...procs, ...Object.keys(rows?.() ?? {})]) {
      const element = `::auto_index(${command})`;
      if (!interp.hasVariable(element)) interp.setVariable(element, formatItems(["::tcl::LoadLibrary", name]));
    }
  }
}
