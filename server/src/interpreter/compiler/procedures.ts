// A whole call of a procedure: the steps of evaluation/calls.ts, written out for its parameters and locals.
import { afterCall, closeCall, enterBody, holdArgument, openCall, releaseRest } from "../evaluation/calls";
import { noteFailure } from "../evaluation/error-trace";
import type { Procedure } from "../evaluation/procedure";
import { journal } from "../journal";
import { TclList, release } from "../values/value";
import { Frame, type Layout } from "../variables/frame";
import { destroyExtras, destroyLocal, destroyLocals } from "../variables/unset";
import { Variable } from "../variables/variable";
import type { Emitter } from "./emitter";
import { compileFrameless } from "./frameless";
import { compileScript } from "./scripts";

/** With more locals than this, a loop ends them. */
const MOST_UNROLLED = 8;

export function compileProcedure(emitter: Emitter, procedure: Procedure, layout: Layout): void {
  compileFrameless(emitter, procedure);
  const start = emitter.lines.length;
  emitter.block("body:", () => compileBody(emitter, procedure));
  // Only now are all the locals known.
  const body = emitter.lines.splice(start);
  emitOpening(emitter, procedure, layout);
  for (const line of body) emitter.line(line);
  emitClosing(emitter, procedure, layout);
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

function emitOpening(emitter: Emitter, procedure: Procedure, layout: Layout): void {
  const { parameters, variadic, required } = procedure;
  emitter.line(
    `const frame = new ${emitter.refer(Frame)}(namespace, interp.frame, words, invocation, ${emitter.refer(layout)});`,
  );
  layout.names.forEach((name, slot) =>
    emitter.line(`const v${slot} = new ${emitter.refer(Variable)}(${emitter.constant(name).code}, frame);`),
  );
  if (layout.names.length > 0) emitter.line(`frame.slots = [${layout.names.map((_, slot) => `v${slot}`).join(", ")}];`);
  parameters.forEach(({ fallback }, slot) => {
    let given = `words[skip + ${slot}]`;
    if (variadic && slot === parameters.length - 1)
      given = `new ${emitter.refer(TclList)}(words.slice(skip + ${slot}))`;
    else if (slot >= required)
      given = `skip + ${slot} < words.length ? ${given} : ${emitter.constant(fallback ?? "").code}`;
    emitter.line(`const given${slot} = v${slot}.value = ${given};`);
    emitter.line(`if (typeof given${slot} === "object") ${emitter.call(holdArgument, `given${slot}`)};`);
  });
  for (const { declaration } of emitter.variables.values()) emitter.line(declaration);
  emitter.line(`const activation = ${emitter.call(openCall, "interp", "frame", emitter.refer(procedure.script))};`);
  emitter.line("let outcome;");
}

function emitClosing(emitter: Emitter, { parameters, variadic }: Procedure, { names }: Layout): void {
  const releasing = (code: string): string => `if (typeof ${code} === "object") ${emitter.call(release, code)};`;
  emitter.line(`outcome = ${emitter.call(closeCall, "interp", "activation", "outcome")};`);
  if (journal !== undefined || names.length > MOST_UNROLLED) {
    emitter.line(`${emitter.call(destroyLocals, "interp", "frame", "outcome")};`);
  } else {
    names.forEach((_, slot) => {
      emitter.line(
        `if (!v${slot}.plain) ${emitter.call(destroyLocal, "interp", `v${slot}`, "outcome")}; else ${releasing(`v${slot}.value`)}`,
      );
    });
    emitter.line(`if (frame.extras !== undefined) ${emitter.call(destroyExtras, "interp", "frame", "outcome")};`);
  }
  parameters.forEach((_, slot) => {
    const isRest = variadic && slot === parameters.length - 1;
    emitter.line(isRest ? `${emitter.call(releaseRest, `given${slot}`, "outcome")};` : releasing(`given${slot}`));
  });
  emitter.line(`return ${emitter.call(afterCall, "interp", "frame", "outcome")};`);
}
