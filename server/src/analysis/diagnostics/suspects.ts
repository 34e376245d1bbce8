// Decides, for a whole file, which of the names that nothing declares are faults.
import { DIALECTS, catalogFor, type CommandSpec } from "../../catalog";
import { MOST_SUGGESTIONS } from "../limits";
import { remember } from "../memo";
import type { Directive } from "../model/declarations";
import { candidateNames, isComputed, isQualified, matchesWildcards, parentOf, tailOf } from "../names";
import { didYouMean, isSlip } from "../near-miss";
import type { Resolution } from "../resolution/resolution";
import type { SourceFile } from "../source/source-file";
import { changeTo, finding, quoted, type Finding, type Fix, type Suspect } from "./finding";
import { requirePackageFix } from "./top-of-file";
import { suggestCommand, suggestVariable } from "./suggestions";

/** A file that calls this many unknown commands is written for a tool; with options among them, one fewer will do. */
const SIGNS_OF_TOOL = 3;
const TOOL_DIALECTS = ["sdc", "xdc", "upf"];
const DIALECT_PACKAGES: Record<string, string> = { tk: "Tk", expect: "Expect", tcltest: "tcltest", itcl: "Itcl" };
const CLAUSES = ["else", "elseif", "then", "finally", "on", "trap"];
const TCL_SHELL = /tclsh|wish|expect|tclscope|\/(ba|z|da|k)?sh\b|env (ba)?sh\b/;

export function judgeSuspects(resolution: Resolution, file: SourceFile, suspects: Suspect[]): Finding[] {
  return suspects.length === 0 ? [] : new Judge(resolution, file, suspects).findings();
}

class Judge {
  private readonly groups = new Map<string, Suspect[]>();
  private readonly suggestions = new Map<Suspect, string | undefined>();

  constructor(
    private readonly resolution: Resolution,
    private readonly file: SourceFile,
    suspects: Suspect[],
  ) {
    for (const suspect of suspects) {
      const { kind, namespace, name, fullName, vocabulary } = suspect;
      remember(this.groups, `${kind} ${namespace} ${vocabulary} ${fullName} ${name}`, () => []).push(suspect);
    }
    for (const [key, [first]] of this.groups) {
      if (this.hasSpecificPattern(first)) this.groups.delete(key);
      else if (this.suggestions.size < MOST_SUGGESTIONS) {
        this.suggestions.set(
          first,
          (first.kind === "command" ? suggestCommand : suggestVariable)(resolution, file, first),
        );
      }
    }
  }

  findings(): Finding[] {
    const isOpenFile = this.runsInTool() || this.resolution.dependencies.loadsUnseenCode(this.file);
    return [...this.groups.values()].flatMap((group) => {
      const [first] = group;
      const suggestion = this.suggestions.get(first);
      const missing = this.missingPackage(first);
      const isOpen = (isOpenFile && missing === undefined) || this.isInOpenNamespace(first, missing);
      // A slip of the hand is made once or twice. A name that keeps coming back is meant.
      const isSlipped = suggestion !== undefined && group.length < 3 && isSlip(first.name, suggestion, first.kind);
      const isMisplaced = first.kind === "command" && CLAUSES.slice(0, 2).includes(first.name);
      const faults = group.filter((one) => isSlipped || (isMisplaced && !one.doubtful) || !(isOpen || one.doubtful));
      return faults.map((fault) => this.describe(fault, suggestion, missing));
    });
  }

  private describe(suspect: Suspect, suggestion: string | undefined, missing: string | undefined): Finding {
    const name = quoted(suspect.name);
    const fixes: Fix[] = changeTo(suspect, suggestion);
    if (suspect.kind === "variable") {
      return finding("unset-variable", suspect, `variable ${name} is never set${didYouMean(suggestion)}`, fixes);
    }
    if (missing !== undefined) {
      const message = `unknown command ${name}; is "package require ${missing}" missing?`;
      return finding("unknown-command", suspect, message, [requirePackageFix(this.file, missing), ...fixes]);
    }
    const isClause = CLAUSES.includes(suspect.name);
    const advice = isClause ? "; it must stand on the line of the closing brace before it" : didYouMean(suggestion);
    return finding("unknown-command", suspect, `unknown command ${name}${advice}`, isClause ? [] : fixes);
  }

  private runsInTool(): boolean {
    const { text, catalog } = this.file;
    const shebang = /^ ?#!.*/.exec(text)?.[0];
    if (shebang !== undefined && !TCL_SHELL.test(shebang)) return true;
    if (catalog.dialects.some((dialect) => TOOL_DIALECTS.includes(dialect))) return true;
    const strangers = [...this.groups.values()]
      .filter(([first]) => first.kind === "command" && !CLAUSES.includes(first.name) && /^[\w:]/.test(first.name))
      .filter(([first]) => !isSlip(first.name, this.suggestions.get(first) ?? "", "command"))
      .map((group) => group.filter((suspect) => !suspect.doubtful))
      .filter((group) => group.length > 0);
    if (strangers.some(([{ name }]) => TOOL_DIALECTS.includes(inAnyDialect(name)?.origin.source ?? ""))) return true;
    const count = new Set(strangers.map(([{ name }]) => name)).size;
    return count + Number(strangers.some((group) => group.some((suspect) => suspect.hasOption))) >= SIGNS_OF_TOOL;
  }

  /** The package that would bring the command, if the file does not load it. */
  private missingPackage({ kind, name }: Suspect): string | undefined {
    if (kind !== "command" || this.resolution.dependencies.loadsUnseenCode(this.file)) return undefined;
    const dialect = inAnyDialect(name)?.origin.source;
    if (dialect !== undefined) return this.groups.size < SIGNS_OF_TOOL ? DIALECT_PACKAGES[dialect] : undefined;
    const fullName = name.replace(/^::/, "");
    if (!isQualified(fullName) || this.resolution.index.hasNamespace(parentOf(fullName))) return undefined;
    return [fullName, parentOf(fullName)].find((candidate) => this.file.project.library.find(candidate) !== undefined);
  }

  private fullNamesOf({ fullName, namespace, name }: Suspect): string[] {
    return fullName === undefined ? candidateNames(namespace, name) : [fullName];
  }

  /** The patterns for computed names that cover the suspect. A global one holds only in its own program. */
  private patternsFor(suspect: Suspect): Directive[] {
    const { index, dependencies } = this.resolution;
    const kind = suspect.kind === "command" ? "commands" : "variables";
    const holds = ({ value, section }: Directive): boolean =>
      !/^\*+$/.test(value) || dependencies.areSourcedTogether(section.file, this.file);
    return this.fullNamesOf(suspect).flatMap((fullName) => {
      const patterns = [...index.directivesOn(kind, parentOf(fullName)), ...index.directivesOn(kind, "*")];
      const fits = ({ value }: Directive): boolean =>
        matchesWildcards(value, fullName) || matchesWildcards(value, `::${fullName}`);
      return patterns.filter((pattern) => fits(pattern) && holds(pattern));
    });
  }

  private hasSpecificPattern(suspect: Suspect): boolean {
    return this.patternsFor(suspect).some(({ value }) => /\w/.test(tailOf(value)));
  }

  /** Whether the namespace in which the name would be may hold more than the workspace shows. */
  private isInOpenNamespace(suspect: Suspect, missing: string | undefined): boolean {
    const { index, namespaces, dependencies } = this.resolution;
    if (isComputed(suspect.namespace) || this.patternsFor(suspect).length > 0) return true;
    const homes = this.fullNamesOf(suspect).map(parentOf);
    const known = homes.filter((home) => index.hasNamespace(home));
    if (known.length === 0)
      return missing === undefined && (suspect.kind === "variable" || this.isCatalogNamespace(homes));
    const importsUnknown = (home: string): boolean =>
      suspect.kind === "command" &&
      namespaces.importsInto(home).some(({ sources, files }) => {
        return (
          (home !== "" || files.has(this.file)) &&
          !sources.some((source) => source !== home && index.hasNamespace(source)) &&
          !this.isCatalogNamespace(sources)
        );
      });
    const isFilledUnseen = (home: string): boolean =>
      home !== "" && index.namespaces.get(home).some(({ section }) => dependencies.loadsUnseenCode(section.file));
    return this.isCatalogNamespace(known) || known.some((home) => importsUnknown(home) || isFilledUnseen(home));
  }

  /** The catalog has the documented commands of these namespaces, and not their inner ones. */
  private isCatalogNamespace(namespaces: string[]): boolean {
    return namespaces.some((namespace) =>
      /^(tcl|tk|ttk|oo|itcl|snit|tcltest|http|msgcat|safe|platform)(::|$)/.test(namespace),
    );
  }
}

function inAnyDialect(name: string): CommandSpec | undefined {
  return catalogFor({ dialects: DIALECTS }).lookup(name);
}
