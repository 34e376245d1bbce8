// Gives an interpreter the standard library: its start-up procs, the search paths, and the built-in packages.
import { MEMCHAN_VERSION } from "../commands/io/memchan";
import { chooseExactly } from "../commands/options";
import type { Rows } from "../commands/table";
import type { Interp } from "../interp";
import { PACKAGES } from "../packages/database";
import { searchIndexes } from "../packages/index-search";
import { asList } from "../values/lists";
import { TclList, stringOf, type Value } from "../values/value";
import { findExecutable } from "./executables";
import { findFiles } from "./find-files";
import { findInstallation } from "./installation";
import { PART_NAMES, indexParts, loadPart } from "./parts";
import { runLibraryScript } from "./script";
import { qualifiedNames } from "./qualifying";
import startup from "./startup.tcl";
import { handleUnknown } from "./unknown";

/** What the procs of the library call. */
const HELPERS: Rows = {
  "::tcl::FindExecutable": {
    usage: "name",
    run: (interp, name) => new TclList(interp.safe ? [] : findExecutable(stringOf(name))),
  },
  "::tcl::FindFiles": {
    usage: "directory ?pattern ...?",
    run: (interp, directory, ...patterns) => new TclList(findFiles(interp, directory, ...patterns)),
  },
  "::tcl::IndexLibrary": {
    usage: "",
    run(interp) {
      indexParts(interp);
      return "";
    },
  },
  "::tcl::LoadLibrary": {
    usage: "part",
    run(interp, name) {
      loadPart(interp, chooseExactly(name, PART_NAMES, "part"));
      return "";
    },
  },
  "::tcl::QualifiedNames": {
    usage: "command namespace",
    run: (_interp, command, namespace) => new TclList(qualifiedNames(stringOf(command), stringOf(namespace))),
  },
  "::tcl::SearchIndexes": { usage: "name ?requirement ...?", run: searchIndexes },
  "::tcl::Unknown": { usage: "?arg ...?", run: handleUnknown },
};

/** A safe interpreter gets this only from the Safe Base. */
export function installLibrary(interp: Interp): void {
  for (const [name, row] of Object.entries(HELPERS)) interp.define(name, row);
  runLibraryScript(interp, startup);
  const database = PACKAGES.of(interp);
  database.lastResort = "::tcl::tm::UnknownHandler ::tclPkgUnknown";
  database.offer("Memchan", MEMCHAN_VERSION, `::tcl::LoadLibrary memchan; package provide Memchan ${MEMCHAN_VERSION}`);
}

export function installSearchPaths(interp: Interp): void {
  const { library, packagePath, searchPath } = findInstallation();
  const chosen: readonly Value[] = asList(interp.findVariable("env(TCLLIBPATH)") ?? "") ?? [];
  const directories = [...chosen.map(stringOf), ...searchPath, ...packagePath];
  interp.setVariable("tcl_library", library);
  interp.setVariable("tcl_pkgPath", new TclList([...packagePath]));
  interp.setVariable("auto_path", new TclList([...new Set(directories)]));
}
