// The standard library and variables of a new interpreter, and the subcommands of `info` that tell of them.
import { hostname } from "node:os";
import { findInterp } from "../children/family";
import { TclError, type Outcome } from "../completion";
import type { Interp } from "../interp";
import { installEnvironment } from "../library/environment";
import { installLibrary, installSearchPaths } from "../library/install";
import { PATCH_LEVEL, installPlatform } from "../library/platform";
import { PACKAGES } from "../packages/database";
import { TclList, flag, stringOf, type Value } from "../values/value";
import { subcommands, type CommandSet, type Rows } from "./table";

const LIBRARY_EXTENSIONS: Record<string, string | undefined> = { darwin: ".dylib", win32: ".dll" };

const BUILD_FACTS = new Map<string, Value>([
  ["debug", 0],
  ["threaded", 1],
  ["profiled", 0],
  ["64bit", flag(process.arch.includes("64"))],
  ["optimized", 1],
  ["mem_debug", 0],
  ["compile_debug", 0],
  ["compile_stats", 0],
]);

const CONFIGURATION_ROWS: Rows = {
  get: {
    usage: "key",
    run: (_interp, key) =>
      BUILD_FACTS.get(stringOf(key)) ?? new TclError("key not known", ["TCL", "LOOKUP", "CONFIG", key]),
  },
  list: { usage: "", run: () => new TclList([...BUILD_FACTS.keys()]) },
};

function globalValue(interp: Interp, name: string): Outcome {
  return interp.complete(() => interp.getVariable(name), interp.globalFrame);
}

const INFO_ROWS: Rows = {
  hostname: { usage: "", run: () => hostname() },
  library: {
    usage: "",
    run: (interp) =>
      interp.findVariable("::tcl_library") ??
      new TclError("no library has been specified for Tcl", ["TCL", "LOOKUP", "VARIABLE", "tcl_library"]),
  },
  loaded: {
    usage: "?interp?",
    run(interp, path: Value = "") {
      findInterp(interp, path);
      return "";
    },
  },
  patchlevel: { usage: "", run: (interp) => globalValue(interp, "tcl_patchLevel") },
  sharedlibextension: { usage: "", run: () => LIBRARY_EXTENSIONS[process.platform] ?? ".so" },
  tclversion: { usage: "", run: (interp) => globalValue(interp, "tcl_version") },
};

export const LIBRARY_COMMANDS: CommandSet = {
  commands: { "tcl::pkgconfig": subcommands("subcommand ?arg?", CONFIGURATION_ROWS, "subcommand") },
  ensembles: { info: INFO_ROWS },
  install(interp) {
    installPlatform(interp);
    interp.setVariable("tcl_interactive", 0);
    PACKAGES.of(interp).provide("Tcl", PATCH_LEVEL);
    PACKAGES.of(interp).provide("tcl::tommath", PATCH_LEVEL);
    PACKAGES.of(interp).provide("zlib", "2.0.1");
    if (interp.safe) return;
    installEnvironment(interp);
    installSearchPaths(interp);
    installLibrary(interp);
  },
};
