// The shell, on the interpreter's thread.
import { writeToStandard } from "../../interpreter/channels/standard";
import { exitProgram } from "../../interpreter/commands/io/exec";
import { createInterp } from "../../interpreter/create";
import { fromNative } from "../../interpreter/encodings/registry";
import { embedderData } from "../../interpreter/host/embedder";
import { shellPath } from "../../interpreter/host/process-state";
import { isTerminal } from "../../interpreter/host/terminal";
import { runProgram, setProgramVariables } from "../../interpreter/program";
import { Console } from "./console";
import type { Invocation } from "./launch";

const STANDARD_INPUT = 0;

function runShell({ script, encoding, scriptArguments }: Invocation): never {
  const interp = createInterp();
  const name = fromNative(script ?? shellPath());
  setProgramVariables(
    interp,
    name,
    scriptArguments.map(fromNative),
    script === undefined && isTerminal(STANDARD_INPUT),
  );
  const error = script === undefined ? new Console(interp).run() : runProgram(interp, name, encoding);
  if (error !== undefined) writeToStandard("stderr", `${error.errorInfo}\n`);
  const status = error === undefined ? 0 : 1;
  // A script may have put an `exit` of its own in place, to clean up.
  interp.complete(() => interp.runWords(["exit", status]), interp.globalFrame);
  exitProgram(status);
}

runShell(embedderData<Invocation>());
