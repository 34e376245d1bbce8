// The second tier: turns a script, the body of a procedure or the rest of a loop into a JavaScript function.
import { ArgumentsError, toCompletion, type Completion } from "../completion";
import type { Activation, Mode } from "../evaluation/activation";
import { noteFailure } from "../evaluation/error-trace";
import type { Procedure } from "../evaluation/procedure";
import { scriptOf, type Script } from "../evaluation/script";
import { drive, type Steps } from "../evaluation/suspension";
import type { Interp } from "../interp";
import { inlineKeyOf } from "../namespaces/command-table";
import type { Namespace } from "../namespaces/namespace";
import { Layout } from "../variables/frame";
import { Emitter, declareTemporaries, type Operand } from "./emitter";
import { compileHandedIteration } from "./iterations";
import { compileLoopRest } from "./loops";
import { compileProcedure } from "./procedures";
import { compileScript } from "./scripts";
import type { CompiledCode, Subject } from "./tiers";

let functionCount = 0;

function emit(interp: Interp, subject: Subject, namespace: Namespace, mode: Mode, suspendable: boolean): Emitter {
  const layout = subject.kind === "procedure" ? new Layout(subject.procedure.layout.names) : undefined;
  const emitter = new Emitter({ interp, namespace, mode, suspendable, layout });
  if (subject.kind === "procedure") {
    compileProcedure(emitter, subject.procedure, layout as Layout);
    return emitter;
  }
  const body = (): void => {
    let result: Operand;
    if (subject.kind === "script") result = compileScript(emitter, subject.script);
    else
      result = subject.kind === "loop" ? compileLoopRest(emitter, subject) : compileHandedIteration(emitter, subject);
    emitter.line(`return ${emitter.value(result)};`);
  };
  emitter.region({}, body, () =>
    emitter.line(`return ${emitter.call(noteFailure, "interp", "activation", "completion")};`),
  );
  emitter.lines.unshift("const frame = activation.frame;", emitter.declarations());
  return emitter;
}

/** The line on which the code begins. Profiles and crash reports tell the functions apart by it. */
function firstLineOf(subject: Subject): number {
  const lineOf = ({ source, start }: Script): number => source.placeAt(start).line;
  if (subject.kind === "script") return lineOf(subject.script);
  return lineOf(subject.kind === "procedure" ? subject.procedure.script : scriptOf(subject.body));
}

function assemble({ constants, temporaryCount, lines, outlined, setting }: Emitter, firstLine: number): string {
  const parameters =
    setting.layout === undefined ? "interp, activation, values" : "interp, invocation, namespace, words, skip";
  return [
    // The number keeps V8 from taking two functions of the same text for one, and mixing what it learns of them.
    `"use strict"; // ${functionCount++}`,
    // With `var`, V8 need not check at each use that the name has been initialized.
    ...[...constants.values()].map((name, index) => `var ${name} = constants[${index}];`),
    ...[...outlined].map(([text, name]) => `function ${name}${text}`),
    `return (function${setting.suspendable ? "*" : ""} line${firstLine}(${parameters}) {`,
    declareTemporaries(temporaryCount),
    ...lines,
    "});",
  ].join("\n");
}

export function compile<Runner>(
  interp: Interp,
  subject: Subject,
  namespace: Namespace,
  mode: Mode,
  suspendable: boolean,
): CompiledCode<Runner> {
  const key = inlineKeyOf(interp, namespace);
  const emitter = emit(interp, subject, namespace, mode, suspendable);
  const { directCalls } = emitter;
  const caught = (thrown: unknown, { site }: Activation): Completion => {
    const call = site === undefined ? undefined : directCalls.get(site);
    return call !== undefined && thrown instanceof ArgumentsError
      ? thrown.nameCommand(call.words, call.usage)
      : toCompletion(thrown);
  };
  const generated: unknown = new Function("constants", "caught", assemble(emitter, firstLineOf(subject)))(
    [...emitter.constants.keys()],
    caught,
  );
  const steps = generated as (...values: unknown[]) => Steps;
  const run = suspendable ? (...values: unknown[]) => drive(steps(...values)) : generated;
  return { epoch: interp.codeEpoch, key, mode, run: run as Runner };
}

const localNames = new WeakMap<Procedure, string[]>();

/** The locals that the body of a procedure names, in the order in which they come. */
export function localNamesOf(interp: Interp, procedure: Procedure, namespace: Namespace): string[] {
  let names = localNames.get(procedure);
  if (names === undefined) {
    const { layout } = emit(interp, { kind: "procedure", procedure }, namespace, "body", false).setting;
    localNames.set(procedure, (names = (layout as Layout).names));
  }
  return names;
}
