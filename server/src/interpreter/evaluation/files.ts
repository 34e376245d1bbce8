import { TclError, type Outcome } from "../completion";
import { normalizePath } from "../files/paths";
import type { Interp } from "../interp";
import { stringOf, type Value } from "../values/value";
import type { Mode } from "./activation";
import { abridge, leaveLevel, withContext } from "./error-trace";
import { runScript } from "./run";
import { Script } from "./script";
import { Source } from "./source";
import { andThen } from "./suspension";

/** Runs the text of a file as `source` does. The main file of a program has the mode `direct`. */
export function runFile(interp: Interp, name: Value, text: string, mode: Mode): Outcome {
  const outerFile = interp.scriptFile;
  const source = new Source(text, normalizePath(stringOf(name)));
  interp.scriptFile = name;
  interp.observer?.onSource?.(interp, source);
  return andThen(runScript(interp, new Script(source), mode, "eval"), (outcome) => {
    interp.scriptFile = outerFile;
    return outcome instanceof TclError
      ? withContext(outcome, `file "${abridge(stringOf(name), 150)}"`)
      : leaveLevel(outcome);
  });
}
