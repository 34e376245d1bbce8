// The steps of calling a procedure. The tree walk takes them here, and generated code takes the same ones unrolled.
import {
  BREAK,
  CONTINUE,
  Return,
  TclError,
  isAbrupt,
  toCompletion,
  type Completion,
  type Outcome,
} from "../completion";
import { attend, attention } from "../host/attention";
import type { Interp } from "../interp";
import { leaveNamespace } from "../namespaces/deletion";
import type { Namespace } from "../namespaces/namespace";
import { TclList, hold, release, type Value } from "../values/value";
import { Frame } from "../variables/frame";
import { destroyLocals } from "../variables/unset";
import { Variable } from "../variables/variable";
import { Activation } from "./activation";
import { leaveLevel, unexpectedCode } from "./error-trace";
import type { Invocation } from "./procedure";
import type { Script } from "./script";
import { andThen } from "./suspension";
import { finishTailCall } from "./tailcall";
import { walkScript } from "./walker";

export function walkCall(
  interp: Interp,
  invocation: Invocation,
  namespace: Namespace,
  words: Value[],
  skip: number,
): Outcome {
  const { parameters, variadic, layout, script } = invocation.procedure;
  const frame = new Frame(namespace, interp.frame, words, invocation, layout);
  const fixed = variadic ? parameters.length - 1 : parameters.length;
  const given: Value[] = [];
  frame.slots = [];
  for (let slot = 0; slot < parameters.length; slot++) {
    const variable = new Variable(parameters[slot].name, frame);
    const value =
      slot < fixed ? (words[skip + slot] ?? parameters[slot].fallback) : new TclList(words.slice(skip + fixed));
    given.push((variable.value = holdArgument(value)));
    frame.slots.push(variable);
  }
  const activation = openCall(interp, frame, script);
  let ending: Outcome;
  try {
    enterBody(interp, activation, invocation);
    ending = walkScript(interp, script);
  } catch (thrown) {
    ending = toCompletion(thrown);
  }
  return andThen(ending, (final) => {
    const outcome = closeCall(interp, activation, final);
    destroyLocals(interp, frame, outcome);
    for (let slot = 0; slot < fixed; slot++) release(given[slot]);
    if (variadic) releaseRest(given[fixed] as TclList, outcome);
    return afterCall(interp, frame, outcome);
  });
}

/** Held by its parameter, and also by the call, so that `info level` still has it after the parameter has changed. */
export function holdArgument(value: Value): Value {
  return hold(hold(value));
}

/** Unless `args` lives on, passing a list through it leaves that list unshared. */
export function releaseRest(rest: TclList, outcome: Outcome): void {
  if (--rest.holders > 0 || outcome === rest || isAbrupt(outcome)) return;
  for (let at = 0; at < rest.items.length; at++) release(rest.items[at]);
}

export function openCall(interp: Interp, frame: Frame, body: Script): Activation {
  interp.frame = frame;
  interp.depth++;
  frame.namespace.activations++;
  return (interp.activation = new Activation(interp.activation, frame, body, "body", "call"));
}

/** May throw. */
export function enterBody(interp: Interp, activation: Activation, invocation: Invocation): void {
  if (attention[0] !== 0) attend();
  invocation.enter?.(interp, activation.frame);
  interp.observer?.onCall?.(interp, activation);
}

/** Gives the outcome of the call for that of its body. The locals are to be destroyed after this. */
export function closeCall(interp: Interp, { frame, parent }: Activation, ending: Outcome): Outcome {
  interp.frame = frame.caller as Frame;
  interp.activation = parent as Activation;
  interp.depth--;
  return isAbrupt(ending) ? leaveBody(frame, ending) : ending;
}

export function afterCall(interp: Interp, frame: Frame, outcome: Outcome): Outcome {
  leaveNamespace(interp, frame.namespace);
  return frame.tailCall === undefined || isAbrupt(outcome)
    ? outcome
    : finishTailCall(interp, frame.tailCall, frame.words);
}

function leaveBody(frame: Frame, completion: Completion): Outcome {
  if (completion instanceof Return) return leaveLevel(completion);
  const isStray = completion.code === BREAK || completion.code === CONTINUE;
  const error = isStray ? unexpectedCode(completion.code, ["TCL", "RESULT", "UNEXPECTED"]) : completion;
  if (!(error instanceof TclError)) return error;
  error.logged = false;
  return error.addContext(`(${frame.invocation?.describe(frame)} line ${error.line})`);
}
