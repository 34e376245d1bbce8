import { OUT_OF_DATE, poll, runLoop } from "../commands/loops";
import { BREAK, CONTINUE, TclError, type Completion } from "../completion";
import type { ConstructForms, LoopSyntax } from "../evaluation/constructs";
import { noteFailure } from "../evaluation/error-trace";
import { expressionOf } from "../expressions/expression";
import { attention } from "../host/attention";
import { dictOf } from "../values/dicts";
import { toList } from "../values/lists";
import { TclList, hold } from "../values/value";
import { EMPTY, type Emitter, type Operand, type Region } from "./emitter";
import { compileCondition } from "./expressions";
import { compileBody, isStale } from "./scripts";
import { compileWrite, variableCode } from "./variables";
import { compileWords } from "./words";

function emitPoll(emitter: Emitter): void {
  emitter.line(`if (${emitter.refer(attention)}[0] !== 0) { ${emitter.here}; ${emitter.call(poll, "interp")}; }`);
}

/** Emits a part of a loop that takes `break`, and `continue` too if it has a label for that. */
function compileLoopPart(
  emitter: Emitter,
  labels: Omit<Region, "label">,
  body: () => void,
  onLeave?: () => void,
): void {
  emitter.region(labels, body, () => {
    emitter.line(`if (completion.code === ${BREAK}) break ${labels.breakLabel};`);
    if (labels.continueLabel !== undefined)
      emitter.line(`if (completion.code === ${CONTINUE}) break ${labels.continueLabel};`);
    emitter.releaseAll(labels.held ?? []);
    onLeave?.();
    emitter.line(emitter.abrupt("completion"));
  });
}

function compileRound(
  emitter: Emitter,
  breakLabel: string,
  held: string[],
  body: () => void,
  onLeave?: () => void,
): void {
  const continueLabel = emitter.label("round");
  emitter.block(`${continueLabel}:`, () =>
    compileLoopPart(emitter, { breakLabel, continueLabel, held }, body, onLeave),
  );
}

/** `whenStale` ends the loop in some other way. `onLeave` is told from which part a completion leaves it. */
function compileRounds(
  emitter: Emitter,
  { test, next, body }: LoopSyntax,
  whenStale: () => void,
  onLeave?: (part: "body" | "next") => void,
): Operand {
  const breakLabel = emitter.label("loop");
  emitter.block(`${breakLabel}: for (;;)`, () => {
    emitPoll(emitter);
    emitter.block(`if (${isStale(emitter)})`, () => {
      whenStale();
      emitter.line(`break ${breakLabel};`);
    });
    emitter.scoped(() =>
      emitter.line(`if (!(${compileCondition(emitter, expressionOf(test).root)})) break ${breakLabel};`),
    );
    // Tcl meets the variables of the body before those of `next`, and `info locals` shows it.
    compileRound(
      emitter,
      breakLabel,
      [],
      () => compileBody(emitter, body),
      () => onLeave?.("body"),
    );
    if (next !== undefined)
      compileLoopPart(
        emitter,
        { breakLabel },
        () => compileBody(emitter, next),
        () => onLeave?.("next"),
      );
  });
  return EMPTY;
}

export function compileLoop(emitter: Emitter, syntax: LoopSyntax): Operand {
  if (syntax.start !== undefined) compileBody(emitter, syntax.start);
  const rest = emitter.refer({ ...syntax, start: undefined });
  return compileRounds(emitter, syntax, () =>
    emitter.outcome(`(${emitter.here}, ${emitter.call(runLoop, "interp", rest)})`),
  );
}

function markPart(completion: Completion, part: "body" | "next"): void {
  if (completion instanceof TclError) completion.loopPart = part;
}

/** The rest of a loop that its ordinary command has begun, and takes back if this code goes out of date. */
export function compileLoopRest(emitter: Emitter, syntax: LoopSyntax): Operand {
  const noted = emitter.call(noteFailure, "interp", "activation", "completion");
  return compileRounds(
    emitter,
    syntax,
    () => emitter.line(`return ${emitter.refer(OUT_OF_DATE)};`),
    (part) => emitter.line(`${emitter.call(markPart, noted, `"${part}"`)};`),
  );
}

export function compileForeach(emitter: Emitter, { collects, groups, body }: ConstructForms["foreach"]): Operand {
  const values = compileWords(
    emitter,
    groups.map((group) => group.list),
  );
  for (const name of groups.flatMap((group) => group.names)) variableCode(emitter, name);
  emitter.line(`${emitter.here};`);
  const held = values.map(
    (value) => emitter.compute(emitter.call(hold, emitter.call(toList, emitter.value(value)))).code,
  );
  const items = held.map((list) => emitter.compute(`${list}.items`).code);
  const results = collects ? emitter.compute(`new ${emitter.refer(TclList)}([])`) : EMPTY;
  const round = emitter.temporary();
  const firstItem = (group: number): string =>
    groups[group].names.length === 1 ? round : `${round} * ${groups[group].names.length}`;
  const goesOn = items.map((array, group) => `${firstItem(group)} < ${array}.length`).join(" || ");
  const breakLabel = emitter.label("loop");
  const emitRound = (): void => {
    groups.forEach(({ names }, group) =>
      names.forEach((name, at) => {
        const position = `${firstItem(group)} + ${at}`;
        const item = `${position} < ${items[group]}.length ? ${items[group]}[${position}] : ""`;
        emitter.scoped(() => compileWrite(emitter, name, undefined, emitter.compute(item)));
      }),
    );
    const result = collects ? emitter.temporary() : undefined;
    compileBody(emitter, body, result);
    if (collects) emitter.line(`${results.code}.push(${result});`);
  };
  emitter.block(`${breakLabel}: for (${round} = 0; ${goesOn}; ${round}++)`, () => {
    emitPoll(emitter);
    compileRound(emitter, breakLabel, held, emitRound);
  });
  emitter.releaseAll(held);
  return results;
}

export function compileDictFor(emitter: Emitter, { names, dict, body }: ConstructForms["dictFor"]): Operand {
  for (const name of names) variableCode(emitter, name);
  const [value] = compileWords(emitter, [dict]);
  const held = emitter.compute(
    `(${emitter.here}, ${emitter.call(hold, emitter.call(dictOf, emitter.value(value)))})`,
  ).code;
  const entry = emitter.temporary();
  const breakLabel = emitter.label("loop");
  emitter.block(`${breakLabel}: for (${entry} of ${held}.entries)`, () => {
    emitPoll(emitter);
    compileRound(emitter, breakLabel, [held], () => {
      names.forEach((name, at) =>
        emitter.scoped(() => compileWrite(emitter, name, undefined, emitter.compute(`${entry}[${at}]`))),
      );
      compileBody(emitter, body);
    });
  });
  emitter.releaseAll([held]);
  return EMPTY;
}
