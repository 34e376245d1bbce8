// The second tier: turns a script, the body of a procedure or the rest of a loop into a JavaScript function.
import { ArgumentsError, toCompletion, type Completion } from "../completion";
import type { Activation, Mode } from "../evaluation/activation";
import { noteFailure } from "../evaluation/error-trace";
import type { Procedure } from "../evaluation/procedure";
import { scriptOf, type Script, type Site } from "../evaluation/script";
import { drive, type Steps } from "../evaluation/suspension";
import { tuneEngine } from "../host/tuning";
import type { Interp } from "../interp";
import { journal } from "../journal";
import { inlineKeyOf } from "../namespaces/command-table";
import type { Namespace } from "../namespaces/namespace";
import { Layout } from "../variables/frame";
import { Leaf } from "./closed/leaf";
import { Emitter, declareTemporaries, type Operand, type Setting } from "./emitter";
import { compileFrameless } from "./frameless";
import { compileHandedIteration } from "./iterations";
import { compileLoopRest } from "./loops";
import { compileScript } from "./scripts";
import type { CompiledCode, Subject } from "./tiers";

type Functions = [main: unknown, CompiledCode["frameless"], CompiledCode["leaf"]];

let functionCount = 0;

function compileSubject(emitter: Emitter, subject: Subject): Operand {
  switch (subject.kind) {
    case "procedure":
      return compileScript(emitter, subject.procedure.script);
    case "script":
      return compileScript(emitter, subject.script);
    case "loop":
      return compileLoopRest(emitter, subject);
    case "iteration":
      return compileHandedIteration(emitter, subject);
  }
}

function emit(subject: Subject, setting: Omit<Setting, "layout">, mayClose: boolean): Emitter {
  const layout = subject.kind === "procedure" ? new Layout(subject.procedure.layout.names) : undefined;
  const emitter = new Emitter({ ...setting, layout });
  emitter.mayClose = mayClose;
  emitter.region(
    {},
    () => emitter.line(`return ${emitter.value(compileSubject(emitter, subject))};`),
    () => emitter.line(`return ${emitter.call(noteFailure, "interp", "activation", "completion")};`),
  );
  // Only now are all the variables known.
  emitter.lines.unshift("const frame = activation.frame, slots = frame.slots;", emitter.declarations());
  return emitter;
}

/** The names of the functions that may stand in for a call of a procedure. */
interface ShortCuts {
  frameless?: string;
  leaf?: string;
  isReadOnly: boolean;
}

function compileShortCuts(emitter: Emitter, subject: Subject): ShortCuts {
  if (subject.kind !== "procedure") return { isReadOnly: false };
  const frameless = compileFrameless(emitter, subject.procedure);
  if (frameless !== undefined || !emitter.mayClose) return { frameless, isReadOnly: false };
  const leaf = new Leaf(emitter, subject.procedure);
  return { leaf: leaf.compile(), isReadOnly: leaf.isReadOnly };
}

/** The line on which the code begins. Profiles and crash reports tell the functions apart by it. */
function firstLineOf(subject: Subject): number {
  const lineOf = ({ source, start }: Script): number => source.placeAt(start).line;
  if (subject.kind === "script") return lineOf(subject.script);
  return lineOf(subject.kind === "procedure" ? subject.procedure.script : scriptOf(subject.body));
}

function assemble(emitter: Emitter, firstLine: number, { frameless, leaf }: ShortCuts): string {
  const { constants, temporaryCount, lines, outlined, setting } = emitter;
  return [
    // The number keeps V8 from taking two functions of the same text for one, and mixing what it learns of them.
    `"use strict"; // ${functionCount++}`,
    // With `var`, V8 need not check at each use that the name has been initialized.
    ...[...constants.values()].map((name, index) => `var ${name} = constants[${index}];`),
    ...[...outlined].map(([text, name]) => `function ${name}${text}`),
    `return [(function${setting.suspendable ? "*" : ""} line${firstLine}(interp, activation, values) {`,
    declareTemporaries(temporaryCount),
    ...lines,
    `}), ${frameless}, ${leaf}];`,
  ].join("\n");
}

export function compile(
  interp: Interp,
  subject: Subject,
  namespace: Namespace,
  mode: Mode,
  suspendable: boolean,
): CompiledCode {
  tuneEngine();
  const key = inlineKeyOf(interp, namespace);
  const emitter = emit(subject, { interp, namespace, mode, suspendable }, !suspendable && journal === undefined);
  const shortCuts = compileShortCuts(emitter, subject);
  const { directCalls, constants, setting } = emitter;
  const caught = (thrown: unknown, activation: Activation | undefined, site: Site | undefined): Completion => {
    if (site === undefined) return toCompletion(thrown);
    if (activation !== undefined) activation.site = site;
    const call = directCalls.get(site);
    return call !== undefined && thrown instanceof ArgumentsError
      ? thrown.nameCommand(call.words, call.usage)
      : toCompletion(thrown);
  };
  const load = new Function("constants", "caught", assemble(emitter, firstLineOf(subject), shortCuts));
  const [generated, frameless, leaf] = load([...constants.keys()], caught) as Functions;
  const steps = generated as (...values: Parameters<CompiledCode["run"]>) => Steps;
  const run: CompiledCode["run"] = suspendable
    ? (running, activation, values) => drive(steps(running, activation, values))
    : (generated as CompiledCode["run"]);
  return {
    epoch: interp.codeEpoch,
    key,
    mode,
    run,
    layout: setting.layout,
    frameless,
    leaf,
    isReadOnly: shortCuts.isReadOnly,
  };
}

const localNames = new WeakMap<Procedure, string[]>();

/** The locals that the body of a procedure names, in the order in which they come. */
export function localNamesOf(interp: Interp, procedure: Procedure, namespace: Namespace): string[] {
  let names = localNames.get(procedure);
  if (names === undefined) {
    const { layout } = emit(
      { kind: "procedure", procedure },
      { interp, namespace, mode: "body", suspendable: false },
      false,
    ).setting;
    localNames.set(procedure, (names = (layout as Layout).names));
  }
  return names;
}
