// What becomes of an error in a script that an event has run.
import { writeToStandard } from "../channels/standard";
import { outlasts } from "../children/halt";
import { callHidden } from "../children/operations";
import { BREAK, type Completion, ERROR, OK, type Outcome, RETURN, TclError, isAbrupt } from "../completion";
import { unexpectedCode } from "../evaluation/error-trace";
import { optionsOf } from "../evaluation/return-options";
import type { Interp } from "../interp";
import { PerInterp } from "../per-interp";
import { dictOf } from "../values/dicts";
import { listOf } from "../values/lists";
import { intOf } from "../values/numbers";
import { type Value, hold, stringOf } from "../values/value";
import { whenIdle } from "./timers";

export const DEFAULT_HANDLER = "::tcl::Bgerror";

interface BackgroundErrors {
  /** The command prefix that `interp bgerror` gets and sets. */
  handler: Value;
  /** Each is a message and its options. */
  waiting: Value[][];
}

export const backgroundErrors = new PerInterp<BackgroundErrors>(() => ({ handler: DEFAULT_HANDLER, waiting: [] }));

/** Runs work at the global level, and reports any code but `ok`. Says whether it went well. */
export function runInBackground(interp: Interp, work: () => Outcome, context?: string): boolean {
  const outcome = interp.complete(work, interp.globalFrame);
  if (isAbrupt(outcome)) reportBackgroundError(interp, outcome, context);
  return !isAbrupt(outcome);
}

/** Has the handler called when the event loop is idle. What nothing may stop is thrown on instead. */
export function reportBackgroundError(interp: Interp, completion: Completion, context?: string): void {
  if (outlasts(completion, interp)) throw completion;
  if (interp.deleted) return;
  if (completion instanceof TclError) interp.recordError(context ? completion.addContext(context) : completion);
  const options = optionsOf(interp, completion);
  if (context !== undefined && !(completion instanceof TclError)) {
    options.set("-errorcode", "NONE");
    options.set("-errorinfo", `${stringOf(completion.value)}\n    ${context}`);
    options.set("-errorline", 1);
  }
  const { waiting } = backgroundErrors.of(interp);
  if (waiting.push([hold(completion.value), hold(options)]) === 1) whenIdle(() => handleWaitingErrors(interp));
}

function handleWaitingErrors(interp: Interp): void {
  const state = backgroundErrors.of(interp);
  while (state.waiting.length > 0 && !interp.deleted) {
    const call = (): Outcome => interp.runWords([...listOf(state.handler), ...state.waiting[0]]);
    const outcome = interp.complete(call, interp.globalFrame);
    state.waiting.shift();
    if (!isAbrupt(outcome)) continue;
    if (outcome.code === BREAK || outcome.unstoppable) state.waiting = [];
    if (outlasts(outcome, interp)) throw outcome;
    if (outcome instanceof TclError && !interp.safe) {
      writeToStandard("stderr", `error in background error handler:\n${outcome.errorInfo}\n`);
    }
  }
}

function requiredOption(options: Value, name: string): number {
  const value = dictOf(options).entries.get(name);
  if (value === undefined) throw new TclError(`missing return option "${name}"`, ["TCL", "ARGUMENT", "MISSING"]);
  return intOf(value);
}

/** The default handler, which calls the script's `bgerror`, or else writes to stderr. */
export function callBgerror(interp: Interp, result: Value, options: Value): Outcome {
  const level = requiredOption(options, "-level");
  const givenCode = requiredOption(options, "-code");
  const code = level === 0 ? givenCode : RETURN;
  if (code === OK) return "";
  const { entries } = dictOf(options);
  const error = new TclError(code === ERROR ? result : unexpectedCode(code, []).value, entries.get("-errorcode"));
  const info = entries.get("-errorinfo");
  if (info !== undefined) error.info = (code === ERROR ? "" : error.message) + stringOf(info);
  interp.recordError(error);

  const outcome = interp.complete(() => interp.runWords(["bgerror", error.value]), interp.globalFrame);
  if (!(outcome instanceof TclError) || outcome.unstoppable) return isAbrupt(outcome) ? outcome : "";
  if (interp.safe) {
    // It may not write to stderr, but its parent may have hidden a `bgerror` in it.
    interp.recordError(error);
    interp.complete(() => callHidden(interp, ["bgerror", error.value]), interp.globalFrame);
    return "";
  }
  if (interp.findCommand("::bgerror") === undefined) {
    interp.recordError(error);
    writeToStandard("stderr", `${error.errorInfo}\n`);
  } else {
    const details = `    Original error: ${error.message}\n    Error in bgerror: ${outcome.message}\n`;
    writeToStandard("stderr", `bgerror failed to handle background error.\n${details}`);
  }
  return "";
}
