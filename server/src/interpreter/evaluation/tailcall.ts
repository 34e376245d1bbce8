import { Completion, type Outcome } from "../completion";
import type { Interp } from "../interp";
import type { Namespace } from "../namespaces/namespace";
import { release, type Value } from "../values/value";
import type { Frame } from "../variables/frame";
import { dispatch } from "./dispatch";
import { isSuspended } from "./suspension";

const TAIL_CALL = -0x3fff_fffe;

/** The command that takes the place of a call once its frame has gone. The words are held until then. */
export class TailCall extends Completion {
  constructor(
    readonly words: Value[],
    readonly namespace: Namespace,
  ) {
    super(TAIL_CALL);
  }
}

/** The words of tail calls that a loop further up is running. */
const looped = new WeakSet<Value[]>();

/** Runs the tail call of a frame that has ended. If that frame was itself a tail call, the loop that ran it does. */
export function finishTailCall(interp: Interp, call: TailCall, frame: Frame): Outcome {
  return looped.has(frame.words) ? call : runTailCalls(interp, call);
}

function runTailCalls(interp: Interp, first: Outcome): Outcome {
  let outcome = first;
  while (outcome instanceof TailCall) {
    const { words, namespace } = outcome;
    words.forEach(release);
    looped.add(words);
    outcome = dispatch(interp, words, namespace);
  }
  return isSuspended(outcome) ? outcome.capture((resumed) => runTailCalls(interp, resumed)) : outcome;
}
