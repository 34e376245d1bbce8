// The second tier: turns a script, the body of a procedure or the rest of a loop into a JavaScript function.
import { ArgumentsError, toCompletion, type Completion } from "../completion";
import type { Activation, Mode } from "../evaluation/activation";
import { noteFailure } from "../evaluation/error-trace";
import type { Procedure } from "../evaluation/procedure";
import { drive, type Steps } from "../evaluation/suspension";
import type { Interp } from "../interp";
import { inlineKeyOf } from "../namespaces/command-table";
import type { Namespace } from "../namespaces/namespace";
import { Layout } from "../variables/frame";
import { Emitter } from "./emitter";
import { compileLoopRest } from "./loops";
import { compileScript } from "./scripts";
import type { CompiledCode, Subject } from "./tiers";

let functionCount = 0;

function emit(interp: Interp, subject: Subject, namespace: Namespace, mode: Mode, suspendable: boolean): Emitter {
  const layout = subject.kind === "procedure" ? new Layout(subject.procedure.layout.names) : undefined;
  const emitter = new Emitter({ interp, namespace, mode, suspendable, layout });
  const body = (): void => {
    const result =
      subject.kind === "loop"
        ? compileLoopRest(emitter, subject)
        : compileScript(emitter, subject.kind === "script" ? subject.script : subject.procedure.script);
    emitter.line(`return ${emitter.value(result)};`);
  };
  emitter.region({}, body, () =>
    emitter.line(`return ${emitter.call(noteFailure, "interp", "activation", "completion")};`),
  );
  return emitter;
}

function assemble({ constants, variables, temporaryCount, lines, setting }: Emitter): string {
  const temporaries = Array.from({ length: temporaryCount }, (_, index) => `, t${index}`);
  return [
    // The number keeps V8 from taking two functions of the same text for one, and mixing what it learns of them.
    `"use strict"; // ${functionCount++}`,
    ...[...constants.values()].map((name, index) => `const ${name} = constants[${index}];`),
    "const caught = onThrow;",
    `return (function${setting.suspendable ? "*" : ""} (interp, activation) {`,
    "const frame = activation.frame;",
    ...[...variables.values()].map((variable) => variable.declaration),
    `let completion${temporaries.join("")};`,
    ...lines,
    "});",
  ].join("\n");
}

export function compile(
  interp: Interp,
  subject: Subject,
  namespace: Namespace,
  mode: Mode,
  suspendable: boolean,
): CompiledCode {
  const key = inlineKeyOf(interp, namespace);
  const emitter = emit(interp, subject, namespace, mode, suspendable);
  const { directCalls } = emitter;
  const onThrow = (thrown: unknown, { site }: Activation): Completion => {
    const call = site === undefined ? undefined : directCalls.get(site);
    return call !== undefined && thrown instanceof ArgumentsError
      ? thrown.nameCommand(call.words, call.usage)
      : toCompletion(thrown);
  };
  const generated: unknown = new Function("constants", "onThrow", assemble(emitter))(
    [...emitter.constants.keys()],
    onThrow,
  );
  const steps = generated as (interp: Interp, activation: Activation) => Steps;
  const run = suspendable
    ? (_: Interp, activation: Activation) => drive(steps(interp, activation))
    : (generated as CompiledCode["run"]);
  return { epoch: interp.codeEpoch, key, mode, layout: emitter.setting.layout, run };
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
