// Collects the text of one generated function. Nothing that a script wrote goes into that text: it is all in constants.
import { isAbrupt } from "../completion";
import type { Mode } from "../evaluation/activation";
import type { Site } from "../evaluation/script";
import { isSuspended } from "../evaluation/suspension";
import type { Interp } from "../interp";
import { journal } from "../journal";
import type { Namespace } from "../namespaces/namespace";
import { internalized } from "../values/interning";
import { release, stringOf, type Value } from "../values/value";
import type { Layout } from "../variables/frame";
import type { ClosedCode } from "./closed/closed-code";
import type { VariableCode } from "./variables";

/** A value that has been computed. `code` names it, and can be repeated at no cost. */
export interface Operand {
  code: string;
  /** A `boolean` is JavaScript's, and stands for 1 or 0. */
  type: "integer" | "string" | "boolean" | "value";
  constant?: Value;
  /** It is known to be a number of some kind. */
  isNumber?: boolean;
  /** Something holds it, and keeps it as it is, for as long as the closed code runs. */
  isLent?: boolean;
}

export function mayBeContainer({ type, constant, isNumber }: Operand): boolean {
  return type === "value" && constant === undefined && isNumber !== true;
}

export const EMPTY: Operand = { code: '""', type: "string", constant: "" };

/** A stretch of code that has its own way to deal with a completion. */
export interface Region {
  /** The block to leave, with `completion` set. */
  label: string;
  /** For a loop: the blocks that `break` and `continue` leave. */
  breakLabel?: string;
  continueLabel?: string;
  /** It must see a `return` go by, as `catch` does. */
  intercepts?: boolean;
  /** It is the body of a `catch` or a `try`. */
  catches?: boolean;
  /** The values that it holds, which a `return` has to release. */
  held?: string[];
}

export interface Setting {
  interp: Interp;
  namespace: Namespace;
  mode: Mode;
  suspendable: boolean;
  /** Given for the body of a procedure, whose locals get slots in it. */
  layout: Layout | undefined;
}

export class Emitter {
  lines: string[] = [];
  /** The names of the functions that stand beside the main one, by the rest of their text. */
  readonly outlined = new Map<string, string>();
  readonly constants = new Map<unknown, string>();
  readonly variables = new Map<string, VariableCode>();
  /** The variables that the function being written uses. */
  usedVariables = new Set<VariableCode>();
  regions: Region[] = [];
  /** How "wrong # args" names each built-in command that is called directly. */
  readonly directCalls = new Map<Site, { words: Value[]; usage: string }>();
  /** The command that is being compiled. */
  site: Site | undefined = undefined;
  /** Given while closed code is emitted. */
  closed: ClosedCode | undefined = undefined;
  mayClose = false;
  temporaryCount = 0;
  private temporariesInUse = 0;
  private labelCount = 0;

  constructor(readonly setting: Setting) {}

  line(text: string): void {
    this.lines.push(text);
  }

  /** Emits `head { … }`. */
  block(head: string, body: () => void): void {
    this.line(`${head} {`);
    body();
    this.line("}");
  }

  /** The name under which generated code sees an object or a function of the interpreter. */
  refer(thing: unknown): string {
    let name = this.constants.get(thing);
    if (name === undefined) {
      const hint = typeof thing === "function" ? thing.name.replace(/\W/g, "") : "";
      this.constants.set(thing, (name = `${hint || "k"}_${this.constants.size}`));
    }
    return name;
  }

  /** The text of a call of one of the interpreter's functions. */
  call(callee: (...values: never[]) => unknown, ...values: string[]): string {
    return `${this.refer(callee)}(${values.join(", ")})`;
  }

  constant(value: Value): Operand {
    if (typeof value === "number")
      return { code: value < 0 ? `(${value})` : `${value}`, type: "integer", constant: value };
    if (typeof value !== "string") return { code: this.refer(value), type: "value", constant: value };
    return value === "" ? EMPTY : { code: this.refer(internalized(value)), type: "string", constant: value };
  }

  temporary(): string {
    this.temporaryCount = Math.max(this.temporaryCount, ++this.temporariesInUse);
    return `t${this.temporariesInUse - 1}`;
  }

  /** Frees the temporaries that `work` takes. */
  scoped(work: () => void): void {
    const { temporariesInUse } = this;
    work();
    this.temporariesInUse = temporariesInUse;
  }

  /**
   * Puts what `body` emits into a function of its own, and gives its name. V8 is slow to optimize large functions,
   * and does not even compile this one until it is called.
   */
  outline(parameters: string[], body: () => void): string {
    const { lines, regions, usedVariables, temporaryCount, temporariesInUse } = this;
    Object.assign(this, { lines: [], regions: [], usedVariables: new Set(), temporaryCount: 0, temporariesInUse: 0 });
    body();
    const head = `(${parameters.join(", ")}) {`;
    const text = [head, declareTemporaries(this.temporaryCount), this.declarations(), ...this.lines, "}"].join("\n");
    const name = this.outlined.get(text) ?? this.label("part");
    this.outlined.set(text, name);
    Object.assign(this, { lines, regions, usedVariables, temporaryCount, temporariesInUse });
    return name;
  }

  /** Gives a function that undoes whatever is emitted from now on. */
  checkpoint(): () => void {
    const { lines, regions, usedVariables, temporaryCount, temporariesInUse, site, outlined } = this;
    const [lineCount, regionCount, outlinedCount] = [lines.length, regions.length, outlined.size];
    return () => {
      Object.assign(this, { lines, regions, usedVariables, temporaryCount, temporariesInUse, site });
      lines.length = lineCount;
      regions.length = regionCount;
      for (const text of [...outlined.keys()].slice(outlinedCount)) outlined.delete(text);
    };
  }

  declarations(): string {
    return [...this.usedVariables].map((variable) => variable.declaration).join("\n");
  }

  label(hint: string): string {
    return `${hint}${this.labelCount++}`;
  }

  /** Computes an expression now. */
  compute(code: string, type: Operand["type"] = "value"): Operand {
    const temporary = this.temporary();
    this.line(`${temporary} = ${code};`);
    return { code: temporary, type };
  }

  /** The expression that makes the command current. It has to come before whatever may run a script, or a watcher. */
  get here(): string {
    this.closed?.refuse();
    return `activation.site = at = ${this.siteCode}, mayBeStale = true`;
  }

  /** Likewise, and cheaper, before what can only throw. The region that catches it then makes the command current. */
  get mayThrow(): string {
    return journal === undefined ? `at = ${this.siteCode}` : this.here;
  }

  /** Emits what is done, if `condition` holds, in place of a short cut. Closed code runs its step again instead. */
  slowPath(condition: string, emit: () => void): void {
    if (this.closed === undefined) this.block(`if (${condition})`, emit);
    else this.line(`if (${condition}) ${this.closed.restart()}`);
  }

  private get siteCode(): string {
    return this.site === undefined ? "undefined" : this.refer(this.site);
  }

  /** The test for whether generated code has gone out of date, or the interpreter has become careful. */
  get isStale(): string {
    return `mayBeStale === true && (mayBeStale = interp.codeEpoch !== ${this.setting.interp.codeEpoch}) === true`;
  }

  /** Tells the journal, if one is kept, that the current command begins. */
  reportCommand(): void {
    if (journal !== undefined) this.line(`${this.refer(journal)}.beforeCommand(activation, ${this.refer(this.site)});`);
  }

  /** Tells the journal, if one is kept, that a plain variable is about to be written. */
  reportStore(variable: string): void {
    if (journal === undefined) return;
    const site = this.refer(this.site);
    this.line(`${this.refer(journal)}.beforeStore(${variable}, ${variable}.value, activation, ${site});`);
  }

  /** The statement that hands a completion to the innermost region. */
  abrupt(completion: string): string {
    return `{ completion = ${completion}; break ${this.regions[this.regions.length - 1].label}; }`;
  }

  isAbrupt(code: string): string {
    return `(${this.call(isAbrupt, code)} === true)`;
  }

  /** Makes a call that gives an outcome, and goes on only with a value. */
  outcome(call: string, target = this.temporary()): Operand {
    if (this.setting.suspendable) {
      const isFinal = `!${this.call(isSuspended, target)} || ${this.isAbrupt(`${target} = yield ${target}`)}`;
      this.line(`if (${this.isAbrupt(`${target} = ${call}`)} && (${isFinal})) ${this.abrupt(target)}`);
    } else {
      this.line(`if (${this.isAbrupt(`${target} = ${call}`)}) ${this.abrupt(target)}`);
    }
    return { code: target, type: "value" };
  }

  /** Runs `body` as a region. After it comes `onAbrupt`, which is reached only with `completion` set. */
  region(settings: Omit<Region, "label">, body: () => void, onAbrupt: () => void): void {
    const done = this.label("done");
    const label = this.label("abrupt");
    this.block(`${done}:`, () => {
      this.block(`${label}: try`, () => {
        this.regions.push({ ...settings, label });
        body();
        this.regions.pop();
        this.line(`break ${done};`);
      });
      this.line("catch (thrown) { completion = caught(thrown, activation, at); }");
      onAbrupt();
    });
  }

  releaseAll(held: readonly string[]): void {
    for (const code of held) this.line(`${this.call(release, code)};`);
  }

  /** The operand as a Tcl value. */
  value({ code, type }: Operand): string {
    return type === "boolean" ? `(${code} ? 1 : 0)` : code;
  }

  /** The operand as a JavaScript string. */
  text(operand: Operand): string {
    if (operand.constant !== undefined) return this.constant(stringOf(operand.constant)).code;
    const code = this.value(operand);
    if (operand.type === "string") return code;
    return operand.type === "value"
      ? `(typeof ${code} === "string" ? ${code} : ${this.call(stringOf, code)})`
      : `("" + ${code})`;
  }
}

export function declareTemporaries(count: number): string {
  return `var ${["mayBeStale = true", "at", "completion", ...Array.from({ length: count }, (_, index) => `t${index}`)].join(", ")};`;
}
