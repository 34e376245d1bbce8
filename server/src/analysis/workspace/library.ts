// Finds installed packages by reading pkgIndex.tcl files and the names of modules. Nothing is run.
import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { catalogFor, walkCommands } from "../../catalog";
import { parseList } from "../../syntax/list";
import { scriptText } from "../files/decoding";
import { readSource } from "../files/reading";

export interface LibraryPackage {
  name: string;
  version: string;
  /** The scripts that loading it sources. */
  paths: string[];
  /** It loads compiled code, whose commands cannot be seen. */
  binary: boolean;
}

const INDEX_FILE = "pkgIndex.tcl";
const MODULE_FILE = /^([A-Za-z_]\w*)-(\d[\d.ab]*)\.tm$/;
/** tcllib keeps its index files two levels below the library folder. */
const SEARCH_DEPTH = 3;
const INSTALLATION_FOLDERS = [
  "/usr/share/tcltk",
  "/usr/local/share/tcltk",
  "/usr/lib/tcltk",
  "/usr/local/lib/tcltk",
  "/usr/share/tcl8.6",
  "/usr/lib64/tcl8.6",
  "/Library/Tcl",
  "/System/Library/Tcl",
  "C:/ActiveTcl/lib",
  "C:/Tcl/lib",
];
/** These hold much else, so only what is named for Tcl is searched. */
const SHARED_FOLDERS = ["/usr/lib", "/usr/local/lib", "/opt/homebrew/lib", "/opt/local/lib"];

type Packages = Map<string, LibraryPackage[]>;

let installed: Packages | undefined;

export class Library {
  private configured: Packages | undefined = undefined;

  constructor(private readonly folders: readonly string[]) {}

  /** The newest version, or if a version is asked for, the newest with its major number. */
  find(name: string, version?: string): LibraryPackage | undefined {
    const all = this.own().get(name) ?? installedPackages().get(name) ?? [];
    const major = version === undefined ? undefined : parseInt(version);
    const fitting = all.filter((one) => parseInt(one.version) === major);
    const byVersion = (a: LibraryPackage, b: LibraryPackage): number =>
      b.version.localeCompare(a.version, "en", { numeric: true });
    return (fitting.length > 0 ? fitting : all).toSorted(byVersion)[0];
  }

  names(): string[] {
    return [...new Set([...this.own().keys(), ...installedPackages().keys()])].sort();
  }

  forget(): void {
    this.configured = undefined;
  }

  private own(): Packages {
    return (this.configured ??= findPackages(this.folders));
  }
}

export function isPackageIndex(fileName: string): boolean {
  return fileName === INDEX_FILE || MODULE_FILE.test(fileName);
}

/** The last part of the name of the package that a module file provides. */
export function moduleNameOf(fileName: string): string | undefined {
  return MODULE_FILE.exec(fileName)?.[1];
}

function installedPackages(): Packages {
  if (installed !== undefined) return installed;
  const fromEnvironment = parseList(process.env.TCLLIBPATH ?? "").elements.map((element) => element.value);
  const shared = SHARED_FOLDERS.flatMap((folder) =>
    list(folder).flatMap((name) => (/^t(cl|k)lib/.test(name) ? join(folder, name) : [])),
  );
  installed = findPackages([...INSTALLATION_FOLDERS, join(homedir(), "Library/Tcl"), ...shared]);
  for (const [name, versions] of findPackages(fromEnvironment)) installed.set(name, versions);
  return installed;
}

function findPackages(folders: readonly string[]): Packages {
  const packages: Packages = new Map();
  const add = (found: LibraryPackage): void =>
    void packages.set(found.name, [...(packages.get(found.name) ?? []), found]);

  function search(folder: string, prefix: string, depth: number): void {
    for (const name of list(folder)) {
      const path = join(folder, name);
      const module = MODULE_FILE.exec(name);
      if (name === INDEX_FILE) readIndex(path).forEach(add);
      else if (module !== null) add({ name: prefix + module[1], version: module[2], paths: [path], binary: false });
      else if (depth < SEARCH_DEPTH && !/^\.|\.[a-z]+$/.test(name)) {
        search(path, /^[A-Za-z_]\w*$/.test(name) && !/^tcl\d/.test(name) ? `${prefix}${name}::` : "", depth + 1);
      }
    }
  }

  for (const folder of folders) search(folder, "", 0);
  return packages;
}

/** The scripts that a `tclIndex` in the folder has Tcl load on demand. */
export function autoloadedScriptsIn(folder: string): string[] {
  const source = readSource(join(folder, "tclIndex"));
  return "text" in source ? [...new Set(scriptsNamedIn(source.text, folder))] : [];
}

/** Index files name their scripts as `[file join $dir name.tcl]` or `$dir/name.tcl`. */
function scriptsNamedIn(text: string, folder: string): string[] {
  const matches = text.matchAll(/\$\{?\w+\}?[\s/]+((?:[\w.+-]+[\s/]+){0,5}?[\w.+-]+\.(?:tcl|tm|itcl))\b/g);
  return [...matches].map((match) => join(folder, ...match[1].split(/[\s/]+/)));
}

function readIndex(path: string): LibraryPackage[] {
  const source = readSource(path);
  const text = "text" in source ? scriptText(source.text) : "";
  const packages: LibraryPackage[] = [];
  walkCommands(text, catalogFor(), ({ command: { words }, classification }) => {
    const [, , name, version, script] = words;
    if (classification?.spec.name !== "package ifneeded" || name?.literal === undefined || !script) return;
    const written = text.slice(script.start, script.end);
    const paths = scriptsNamedIn(written, dirname(path));
    packages.push({ name: name.literal, version: version.literal ?? "0", paths, binary: /\bload\s/.test(written) });
  });
  return packages;
}

function list(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    // Most of the usual folders do not exist on any one machine.
    return [];
  }
}
