// Traces on commands: of renaming and deletion, and of execution.
import type { Callable, Command } from "../commands/command";
import { Completion, OK, TclError, isAbrupt, type Outcome } from "../completion";
import type { Interp } from "../interp";
import { forgetCommand } from "../namespaces/command-table";
import { formatItems, hold, type Value } from "../values/value";
import { abridge } from "./error-trace";
import { andThen } from "./suspension";

export type CommandOperation = "rename" | "delete" | "enter" | "leave" | "enterstep" | "leavestep";

export interface CommandTrace {
  operations: readonly CommandOperation[];
  script: Value;
  /** It is running, and so does not fire again. */
  active?: boolean;
  removed?: boolean;
}

export function isExecutionTrace({ operations }: CommandTrace): boolean {
  return operations[0] !== "rename" && operations[0] !== "delete";
}

/** `traces` are newest first. */
export function setCommandTraces(interp: Interp, command: Command, traces: CommandTrace[]): void {
  command.traces = traces.length > 0 ? traces : undefined;
  const traced: Callable = { invoke: (_, words) => invokeTraced(interp, command, words) };
  command.entry = traces.some(isExecutionTrace) ? traced : command;
  forgetCommand(interp, command);
}

const renaming = new WeakSet<Command>();

export function fireCommandTraces(
  interp: Interp,
  command: Command,
  operation: "rename" | "delete",
  oldName: string,
  newName: string,
): void {
  if (interp.deleted || (operation === "rename" && renaming.has(command))) return;
  renaming.add(command);
  for (const trace of command.traces ?? []) {
    if (trace.removed || !trace.operations.includes(operation)) continue;
    interp.callback(trace.script, [oldName, newName, operation]);
  }
  renaming.delete(command);
}

/** Fires each trace that wants the operation, and gives the completion of the first that does not end well. */
function fire(
  interp: Interp,
  traces: readonly CommandTrace[],
  operation: CommandOperation,
  details: Value[],
): Completion | undefined {
  if (interp.isLookedAt) return undefined;
  for (const trace of traces) {
    if (trace.removed || trace.active || !trace.operations.includes(operation)) continue;
    const wasTracing = interp.inExecutionTrace;
    trace.active = interp.inExecutionTrace = true;
    const outcome = interp.callback(trace.script, [...details, operation]);
    trace.active = false;
    interp.inExecutionTrace = wasTracing;
    if (!isAbrupt(outcome)) continue;
    if (outcome instanceof TclError) {
      outcome.addContext(`(${operation.slice(0, 5)} trace on "${abridge(String(details[0]), 55)}")`).logged = true;
    }
    return outcome;
  }
  return undefined;
}

function fireAfter(
  interp: Interp,
  traces: readonly CommandTrace[],
  operation: CommandOperation,
  call: string,
  outcome: Outcome,
): Outcome {
  if (isAbrupt(outcome) && outcome.unstoppable) return outcome;
  const details = isAbrupt(outcome) ? [call, outcome.code, outcome.value] : [call, OK, hold(outcome)];
  return fire(interp, traces, operation, details) ?? outcome;
}

function invokeTraced(interp: Interp, command: Command, words: Value[]): Outcome {
  const call = formatItems(words);
  const wasDeleted = command.deleted;
  const refusal = fire(interp, command.traces ?? [], "enter", [call]);
  if (refusal !== undefined) return refusal;
  if (command.deleted && !wasDeleted) return interp.dispatch(words, command.namespace);
  const stepping = (command.traces ?? []).filter(
    (trace) =>
      !trace.active && !interp.stepTraces.includes(trace) && trace.operations.some((name) => name.endsWith("step")),
  );
  setStepTraces(interp, [...interp.stepTraces, ...stepping]);
  // A copy of the words, so that a chain of tail calls does not pass this wrapper by.
  return andThen(command.invoke(interp, words.slice()), (outcome) => {
    setStepTraces(
      interp,
      interp.stepTraces.filter((trace) => !stepping.includes(trace)),
    );
    return fireAfter(interp, command.traces?.toReversed() ?? [], "leave", call, outcome);
  });
}

function setStepTraces(interp: Interp, traces: readonly CommandTrace[]): void {
  interp.stepTraces = traces;
  interp.setCareful("step traces", traces.length > 0);
}

/** Calls a command between the `enterstep` and `leavestep` traces of the commands that are running. */
export function invokeStepped(interp: Interp, callee: Callable, words: Value[]): Outcome {
  const traces = interp.stepTraces;
  if (traces.length === 0 || interp.inExecutionTrace) return callee.invoke(interp, words);
  const call = formatItems(words);
  return (
    fire(interp, traces, "enterstep", [call]) ??
    andThen(callee.invoke(interp, words), (outcome) =>
      fireAfter(interp, traces.toReversed(), "leavestep", call, outcome),
    )
  );
}
