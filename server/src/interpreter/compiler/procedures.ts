// A whole call of a procedure.
import { closeCall, enterBody, openCall } from "../evaluation/calls";
import { noteFailure } from "../evaluation/error-trace";
import type { Procedure } from "../evaluation/procedure";
import type { Layout } from "../variables/frame";
import type { Emitter } from "./emitter";
import { compileFrameless } from "./frameless";
import { compileScript } from "./scripts";

export function compileProcedure(emitter: Emitter, procedure: Procedure, layout: Layout): void {
  compileFrameless(emitter, procedure);
  const opening = emitter.call(openCall, "interp", "invocation", "namespace", "words", "skip", emitter.refer(layout));
  emitter.line(`const activation = ${opening}, frame = activation.frame, slots = frame.slots;`);
  emitter.line("let outcome;");
  const start = emitter.lines.length;
  emitter.block("body:", () => compileBody(emitter, procedure));
  emitter.line(`return ${emitter.call(closeCall, "interp", "activation", "outcome")};`);
  // Only now are all the variables known.
  emitter.lines.splice(start, 0, emitter.declarations());
}

function compileBody(emitter: Emitter, procedure: Procedure): void {
  const run = (): void => {
    emitter.line(`${emitter.call(enterBody, "interp", "activation", "invocation")};`);
    emitter.line(`outcome = ${compileScript(emitter, procedure.script).code};`);
  };
  emitter.region({}, run, () =>
    emitter.line(`outcome = ${emitter.call(noteFailure, "interp", "activation", "completion")};`),
  );
}
