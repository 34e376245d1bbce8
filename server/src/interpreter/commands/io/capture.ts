// `tclscope::capture`.
import { Capture } from "../../channels/capture";
import { type Outcome, TclError, isAbrupt } from "../../completion";
import { withContext } from "../../evaluation/error-trace";
import { codeOf } from "../../evaluation/return-options";
import type { Interp } from "../../interp";
import type { Value } from "../../values/value";
import type { CommandSet } from "../table";

function capture(interp: Interp, script: Value, variable?: Value): Outcome {
  const capturing = new Capture(interp.channels);
  // A coroutine cannot yield in here, since that would leave the rest of the program captured.
  const outcome = interp.complete(() => interp.run(script));
  const text = capturing.finish();
  if (isAbrupt(outcome) && (variable === undefined || outcome.unstoppable)) {
    return withContext(outcome, '"tclscope::capture" body');
  }
  if (variable === undefined) return text;
  if (outcome instanceof TclError) interp.recordError(outcome);
  interp.setVariable(variable, text);
  return codeOf(outcome);
}

export const CAPTURE_COMMANDS: CommandSet = {
  commands: { "tclscope::capture": { usage: "script ?varName?", run: capture } },
};
