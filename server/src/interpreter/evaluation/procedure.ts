// Calls with parameters and locals: procs, lambdas and methods.
import { Command } from "../commands/command";
import { Unit } from "../compiler/tiers";
import {
  ArgumentsError,
  BREAK,
  CONTINUE,
  Return,
  TclError,
  isAbrupt,
  nestedTooDeeply,
  toCompletion,
  type Completion,
  type Outcome,
} from "../completion";
import { attend, attention } from "../host/attention";
import type { Interp } from "../interp";
import { leaveNamespace } from "../namespaces/deletion";
import type { Namespace } from "../namespaces/namespace";
import { listOf } from "../values/lists";
import { TclList, hold, release, stringOf, type Value } from "../values/value";
import { Frame, Layout } from "../variables/frame";
import { parseName } from "../variables/lookup";
import { destroyLocals } from "../variables/unset";
import { Variable } from "../variables/variable";
import { Activation } from "./activation";
import { abridge, leaveLevel, unexpectedCode } from "./error-trace";
import { scriptOf, type Script } from "./script";
import { isSuspended } from "./suspension";
import { finishTailCall } from "./tailcall";
import { walkScript } from "./walker";

export interface Parameter {
  name: string;
  fallback: Value | undefined;
}

/** What a frame was made for. */
export interface Invocation {
  readonly procedure: Procedure;
  /** As `errorInfo` calls it: `procedure "name"`. */
  describe(frame: Frame): string;
  /** What `info frame` adds about it, as keys and values in turn. */
  details(frame: Frame): Value[];
  /** Called once the parameters have their values, and before the body runs. */
  enter?(interp: Interp, frame: Frame): void;
}

export class Procedure {
  readonly parameters: Parameter[];
  readonly variadic: boolean;
  /** The slots that a call has while the body is not compiled. */
  readonly layout: Layout;
  readonly unit: Unit;
  /** How many arguments a call must have. */
  readonly required: number;
  /** Its body was written in the command that defined it, so `info frame` tells where that is. */
  isInPlace = false;
  private parsed: Script | undefined = undefined;

  /** Throws if the parameters are malformed. */
  constructor(
    parameterList: Value,
    readonly body: Value,
  ) {
    this.parameters = listOf(parameterList).map(parseParameter);
    this.variadic = this.parameters.at(-1)?.name === "args";
    const fixed = this.variadic ? this.parameters.slice(0, -1) : this.parameters;
    this.required = fixed.findLastIndex((parameter) => parameter.fallback === undefined) + 1;
    this.layout = new Layout(this.parameters.map((parameter) => parameter.name));
    this.unit = new Unit({ kind: "procedure", procedure: this });
    hold(body);
  }

  get script(): Script {
    return (this.parsed ??= scriptOf(this.body));
  }

  /** The parameters count as words of the call, since an alias or an ensemble may have supplied some of them. */
  wrongArguments(called: Value[]): ArgumentsError {
    const shown = this.parameters.map(({ name, fallback }) => (fallback === undefined ? name : `?${name}?`));
    if (shown.at(-1) !== "args") return new ArgumentsError("", [...called, ...shown]);
    return new ArgumentsError("?arg ...?", [...called, ...shown.slice(0, -1)]);
  }
}

function parseParameter(specifier: Value): Parameter {
  const malformed = (message: string): TclError =>
    new TclError(message, ["TCL", "OPERATION", "PROC", "FORMALARGUMENTFORMAT"]);
  const fields = listOf(specifier);
  if (fields.length > 2) throw malformed(`too many fields in argument specifier "${stringOf(specifier)}"`);
  const name = fields.length === 0 ? "" : stringOf(fields[0]);
  if (name === "") throw malformed("argument with no name");
  if (parseName(name).key !== undefined) throw malformed(`formal parameter "${name}" is an array element`);
  if (name.includes("::")) throw malformed(`formal parameter "${name}" is not a simple name`);
  return { name, fallback: hold(fields[1]) };
}

/** Calls a procedure with the words after the first `skip` as its arguments. It never throws. */
export function callProcedure(
  interp: Interp,
  invocation: Invocation,
  namespace: Namespace,
  words: Value[],
  skip: number,
): Outcome {
  const { procedure } = invocation;
  const count = words.length - skip;
  if (count < procedure.required || (count > procedure.parameters.length && !procedure.variadic)) {
    return procedure.wrongArguments(words.slice(0, skip));
  }
  if (interp.depth >= interp.recursionLimit) return nestedTooDeeply();
  const code = procedure.unit.select(interp, namespace, "body");
  const layout = code === undefined ? procedure.layout : (code.layout as Layout);
  const frame = new Frame(namespace, interp.frame, words, invocation, layout, new Array(layout.names.length));
  bindParameters(frame, procedure, layout.names, skip);
  const activation = new Activation(interp.activation, frame, procedure.script, "body", "call");
  interp.frame = frame;
  interp.activation = activation;
  interp.depth++;
  namespace.activations++;
  let outcome: Outcome;
  try {
    if (attention[0] !== 0) attend();
    if (invocation.enter !== undefined) invocation.enter(interp, frame);
    interp.observer?.onCall?.(interp, activation);
    outcome = code === undefined ? walkScript(interp, procedure.script) : code.run(interp, activation);
  } catch (thrown) {
    outcome = toCompletion(thrown);
  }
  return isSuspended(outcome) ? outcome.capture(finisher(interp, activation)) : finishCall(interp, activation, outcome);
}

/** Apart from `callProcedure`, which would otherwise make room for the closure's variables at every call. */
function finisher(interp: Interp, activation: Activation): (outcome: Outcome) => Outcome {
  return (outcome) => finishCall(interp, activation, outcome);
}

/** The words are held too, so that `info level` still has them after a parameter has been changed. */
function bindParameters(frame: Frame, { parameters, variadic }: Procedure, names: string[], skip: number): void {
  const { slots, words } = frame;
  for (let slot = 0; slot < names.length; slot++) slots[slot] = new Variable(names[slot], frame);
  const fixed = variadic ? parameters.length - 1 : parameters.length;
  for (let slot = 0; slot < fixed; slot++) {
    slots[slot].value = hold(skip + slot < words.length ? hold(words[skip + slot]) : parameters[slot].fallback);
  }
  if (variadic) slots[fixed].value = frame.rest = hold(hold(new TclList(words.slice(skip + fixed))));
  frame.firstArgument = skip;
}

function releaseArguments({ words, rest, firstArgument }: Frame, outcome: Outcome): void {
  const end = rest === undefined ? words.length : words.length - rest.items.length;
  for (let at = firstArgument; at < end; at++) release(words[at]);
  // Unless `args` lives on, passing a list through it leaves that list unshared.
  if (rest !== undefined && --rest.holders === 0 && outcome !== rest && !isAbrupt(outcome)) rest.items.forEach(release);
}

function finishCall(interp: Interp, activation: Activation, ending: Outcome): Outcome {
  const { frame } = activation;
  const outcome = isAbrupt(ending) ? leaveBody(frame, ending) : ending;
  interp.frame = frame.caller as Frame;
  interp.activation = activation.parent as Activation;
  interp.depth--;
  destroyLocals(interp, frame);
  releaseArguments(frame, outcome);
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

export class ProcCommand extends Command implements Invocation {
  constructor(readonly procedure: Procedure) {
    super();
  }

  invoke(interp: Interp, words: Value[]): Outcome {
    return callProcedure(interp, this, this.namespace, words, 1);
  }

  describe(frame: Frame): string {
    return `procedure "${abridge(stringOf(frame.words[0]), 60)}"`;
  }

  details(): Value[] {
    return this.deleted ? [] : ["proc", this.fullName];
  }
}
