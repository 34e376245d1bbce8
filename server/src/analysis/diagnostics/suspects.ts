// Decides, for a whole file, which of the names that nothing declares are faults.
import { MOST_SUGGESTIONS } from "../limits";
import { remember } from "../memo";
import { isQualified, parentOf } from "../names";
import { didYouMean, isSlip } from "../near-miss";
import { inAnyDialect } from "../resolution/commands";
import type { Resolution } from "../resolution/resolution";
import type { SourceFile } from "../source/source-file";
import { changeTo, finding, quoted, type Finding, type Fix, type Suspect } from "./finding";
import { requirePackageFix } from "./top-of-file";
import { stemOfCommand, suggestCommand, suggestVariable } from "./suggestions";
import { UnseenNames } from "./unseen-names";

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
  private readonly callsAliasOfHost: boolean;
  private readonly unseen: UnseenNames;
  private readonly suggestions = new Map<Suspect, string | undefined>();
  /** The commands that are called once, and are a known one with a letter or two added. */
  private readonly stretched = new Set<Suspect>();

  constructor(
    private readonly resolution: Resolution,
    private readonly file: SourceFile,
    suspects: Suspect[],
  ) {
    this.unseen = new UnseenNames(resolution, file);
    for (const suspect of suspects) {
      const { kind, namespace, name, fullName, vocabulary } = suspect;
      remember(this.groups, `${kind} ${namespace} ${vocabulary} ${fullName} ${name}`, () => []).push(suspect);
    }
    this.callsAliasOfHost = suspects.some(
      ({ kind, name }) => kind === "command" && resolution.index.listedNames.has(name),
    );
    for (const [key, group] of this.groups) {
      if (this.unseen.accountsFor(group[0])) this.groups.delete(key);
      else if (this.suggestions.size < MOST_SUGGESTIONS) this.suggest(group);
    }
  }

  findings(): Finding[] {
    const runsInTool = this.runsInTool();
    const isOpenFile = runsInTool || this.resolution.dependencies.loadsUnseenCode(this.file);
    return [...this.groups.values()].flatMap((group) => {
      const [first] = group;
      const suggestion = this.suggestions.get(first);
      const missing = this.missingPackage(first);
      const isOpen = missing === undefined && (isOpenFile || this.unseen.mayHold(first));
      // A slip of the hand is made once or twice. A name that keeps coming back is meant.
      const isSlipped = (group.length < 3 && this.isSlipped(first)) || (!runsInTool && this.stretched.has(first));
      const isMisplaced = first.kind === "command" && CLAUSES.slice(0, 2).includes(first.name);
      const faults = group.filter((one) => isSlipped || (isMisplaced && !one.doubtful) || !(isOpen || one.doubtful));
      return faults.map((fault) => this.describe(fault, suggestion, missing));
    });
  }

  private suggest([first, ...others]: Suspect[]): void {
    const { resolution, file } = this;
    if (first.kind === "variable") return void this.suggestions.set(first, suggestVariable(resolution, file, first));
    const stem = others.length === 0 && !first.doubtful ? stemOfCommand(resolution, file, first) : undefined;
    if (stem !== undefined) this.stretched.add(first);
    this.suggestions.set(first, suggestCommand(resolution, file, first) ?? stem);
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

  private isSlipped(suspect: Suspect): boolean {
    const { name, kind, argumentCount = 0, hasOption } = suspect;
    const suggestion = this.suggestions.get(suspect);
    if (suggestion === undefined) return false;
    // Too many words are near `set` and `for` for the name to tell, but with their arguments it does.
    const forms = name[0] === suggestion[0] && !hasOption ? this.file.catalog.lookup(suggestion)?.forms : undefined;
    const fits =
      argumentCount >= 2 &&
      forms?.some(({ minimum, maximum }) => minimum === argumentCount && maximum === argumentCount);
    return isSlip(name, suggestion, kind) || (suggestion.length === 3 && name.length <= 4 && fits === true);
  }

  private runsInTool(): boolean {
    const { text, catalog } = this.file;
    const shebang = /^ ?#!.*/.exec(text)?.[0];
    if (this.callsAliasOfHost || (shebang !== undefined && !TCL_SHELL.test(shebang))) return true;
    if (catalog.dialects.some((dialect) => TOOL_DIALECTS.includes(dialect))) return true;
    const strangers = [...this.groups.values()]
      .filter(([first]) => first.kind === "command" && !CLAUSES.includes(first.name) && /^[\w:]/.test(first.name))
      .filter(([first]) => !this.isSlipped(first) && !this.stretched.has(first))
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
}
