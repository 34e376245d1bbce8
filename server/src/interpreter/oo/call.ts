// One link of a call chain while it runs.
import { TclError, type Outcome } from "../completion";
import { abridge } from "../evaluation/error-trace";
import type { Invocation, Procedure } from "../evaluation/procedure";
import { andThen } from "../evaluation/suspension";
import type { Interp } from "../interp";
import { stringOf, type Value } from "../values/value";
import type { Frame } from "../variables/frame";
import type { Variable } from "../variables/variable";
import { buildChain, methodChain, type Chain } from "./chains";
import { linkDeclaredVariable, type DeclaredSlots } from "./declared-variables";
import type { Method, TclObject } from "./model";

export class MethodCall implements Invocation {
  /** Set by a method that has a body, before that runs. No other kind is the invocation of a frame. */
  procedure!: Procedure;
  declaredSlots!: DeclaredSlots;
  readonly method: Method;

  constructor(
    readonly object: TclObject,
    readonly chain: Chain,
    readonly index: number,
    /** How many words come before the arguments. */
    readonly skip: number,
  ) {
    this.method = chain.links[index].method;
  }

  get implicitLocals(): readonly string[] {
    return this.method.declarer.variables;
  }

  describe(): string {
    const { declarer, name } = this.method;
    const { kind } = this.chain;
    const what = kind === "constructor" || kind === "destructor" ? kind : `method "${abridge(name, 60)}"`;
    return `${declarer.kind} "${abridge(declarer.object.name, 60)}" ${what}`;
  }

  details(): Value[] {
    const { declarer, name } = this.method;
    return ["method", name, declarer.kind, declarer.object.name];
  }

  enter(_interp: Interp, frame: Frame): void {
    this.declaredSlots.link(frame, this.method.declarer.variables);
  }

  supplyLocal(frame: Frame, name: string): Variable | undefined {
    return this.implicitLocals.includes(name) ? linkDeclaredVariable(frame, frame.addLocal(name)) : undefined;
  }
}

export function methodCallOf({ invocation }: Frame): MethodCall | undefined {
  return invocation instanceof MethodCall ? invocation : undefined;
}

/** Runs the link at `index`, with the words after the first `skip` as its arguments. It never throws. */
export function runLink(
  interp: Interp,
  object: TclObject,
  chain: Chain,
  index: number,
  words: Value[],
  skip: number,
): Outcome {
  const call = new MethodCall(object, chain, index, skip);
  const isFiltering = chain.isInsideFilter || chain.links[index].filterOf !== undefined;
  return isFiltering === object.isFiltering ? run(interp, call, words) : runWithFiltering(interp, call, words);
}

function run(interp: Interp, call: MethodCall, words: Value[]): Outcome {
  return call.method.implementation?.run(interp, call, words) ?? "";
}

/** Turns the object's filters off or on for as long as the call runs. */
function runWithFiltering(interp: Interp, call: MethodCall, words: Value[]): Outcome {
  const { object } = call;
  const before = object.isFiltering;
  object.isFiltering = !before;
  return andThen(run(interp, call, words), (outcome) => {
    object.isFiltering = before;
    return outcome;
  });
}

/** Calls the method that the second word names. It never throws. */
export function callMethod(interp: Interp, object: TclObject, words: Value[], isPublic: boolean): Outcome {
  const chain =
    words.length > 1
      ? methodChain(object, stringOf(words[1]), isPublic)
      : buildChain(object, undefined, isPublic, object.isFiltering);
  if (chain === undefined) return noChain(stringOf(words[1] ?? ""));
  return runLink(interp, object, chain, 0, words, chain.kind === "unknown" ? 1 : 2);
}

function noChain(name: string): TclError {
  const message = `impossible to invoke method "${name}": no defined method or unknown method`;
  return new TclError(message, ["TCL", "LOOKUP", "METHOD", name]);
}
