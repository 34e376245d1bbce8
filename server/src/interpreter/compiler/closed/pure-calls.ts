// Closed code may call a procedure that only computes an expression of its arguments: see ../frameless.ts.
import { isObserved } from "../../evaluation/calls";
import { ProcCommand } from "../../evaluation/procedure";
import type { Site } from "../../evaluation/script";
import type { Interp } from "../../interp";
import type { Namespace } from "../../namespaces/namespace";
import type { Value } from "../../values/value";
import type { Emitter, Operand } from "../emitter";
import { mayBeFrameless } from "../frameless";
import { compileWords } from "../words";
import type { ClosedCode } from "./closed-code";

/** Until the callee is compiled the caller has to spill, so each call counts for this many. */
const WORTH_OF_CALL = 10;

/** Gives nothing if the call has to be made in the ordinary way. The caller may itself have no frame yet. */
function callPurely(interp: Interp, site: Site, namespace: Namespace, words: Value[]): Value | undefined {
  const callee = site.resolveIn(interp, namespace);
  if (!(callee instanceof ProcCommand) || interp.depth + 1 >= interp.recursionLimit) return undefined;
  const { procedure } = callee;
  if (!procedure.takes(words.length) || isObserved(interp, procedure)) return undefined;
  return procedure.unit.select(interp, callee.namespace, "body", WORTH_OF_CALL)?.frameless?.(interp, words, 0);
}

export function compilePureCall(emitter: Emitter, closed: ClosedCode, site: Site): Operand {
  const { callee, name, expanded, words } = site;
  const isPure = callee instanceof ProcCommand && mayBeFrameless(emitter, callee.procedure);
  if (!isPure || name === undefined || expanded !== undefined) closed.refuse();
  const values = compileWords(emitter, words.slice(1)).map((operand) => emitter.value(operand));
  const result = emitter.compute(
    emitter.call(callPurely, "interp", emitter.refer(site), closed.namespace, `[${values.join(", ")}]`),
  );
  emitter.line(`if (${result.code} === undefined) ${closed.restart()}`);
  return result;
}
