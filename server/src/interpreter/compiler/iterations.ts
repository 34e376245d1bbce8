// Loops over lists and dicts.
import type { ConstructForms } from "../evaluation/constructs";
import { dictOf } from "../values/dicts";
import { toList } from "../values/lists";
import { TclList, hold } from "../values/value";
import { EMPTY, type Emitter, type Operand } from "./emitter";
import type { Iteration, LoopPart } from "./handover";
import { compileRound, emitMarkPart, emitPoll } from "./loops";
import { compileBody } from "./scripts";
import { compileWrite, variableCode } from "./variables";
import { compileWords } from "./words";

/** How a loop goes through its values: the head of a JavaScript `for`, and the code for each variable's next value. */
interface Traversal {
  head: string;
  items: string[];
  held: string[];
}

function traverseLists(emitter: Emitter, groups: string[][], values: string[]): Traversal {
  const held = values.map((value) => emitter.compute(emitter.call(hold, emitter.call(toList, value))).code);
  const arrays = held.map((list) => emitter.compute(`${list}.items`).code);
  const round = emitter.temporary();
  const firsts = groups.map(({ length }) => (length === 1 ? round : `${round} * ${length}`));
  const items = groups.flatMap((names, group) =>
    names.map(
      (_, at) => `${firsts[group]} + ${at} < ${arrays[group]}.length ? ${arrays[group]}[${firsts[group]} + ${at}] : ""`,
    ),
  );
  const goesOn = arrays.map((array, group) => `${firsts[group]} < ${array}.length`).join(" || ");
  return { head: `${round} = 0; ${goesOn}; ${round}++`, items, held };
}

function traverseDict(emitter: Emitter, value: string): Traversal {
  const dict = emitter.compute(emitter.call(hold, emitter.call(dictOf, value))).code;
  const entry = emitter.temporary();
  return { head: `${entry} of ${dict}.entries`, items: [`${entry}[0]`, `${entry}[1]`], held: [dict] };
}

/** With `marksParts`, an error that leaves the loop says where in it it arose. */
function compileIteration(
  emitter: Emitter,
  { command, names, body }: Iteration,
  values: string[],
  marksParts: boolean,
): Operand {
  for (const name of names.flat()) variableCode(emitter, name);
  emitter.line(`${emitter.mayThrow};`);
  const { head, items, held } =
    command === "dict for" ? traverseDict(emitter, values[0]) : traverseLists(emitter, names, values);
  const results = command === "lmap" ? emitter.compute(`new ${emitter.refer(TclList)}([])`) : EMPTY;
  const part = emitter.temporary();
  const enter = (entered: LoopPart): void => emitter.line(marksParts ? `${part} = ${emitter.refer(entered)};` : "");
  const emitRound = (): void => {
    names.flat().forEach((variable, at) => {
      enter({ variable });
      emitter.scoped(() => compileWrite(emitter, variable, undefined, emitter.compute(items[at])));
    });
    enter("body");
    const result = command === "lmap" ? emitter.temporary() : undefined;
    compileBody(emitter, body, result);
    if (result !== undefined) emitter.line(`${results.code}.push(${result});`);
  };
  const breakLabel = emitter.label("loop");
  emitter.block(`${breakLabel}: for (${head})`, () => {
    emitPoll(emitter);
    compileRound(emitter, breakLabel, held, emitRound, marksParts ? () => emitMarkPart(emitter, part) : undefined);
  });
  emitter.releaseAll(held);
  return results;
}

export function compileForeach(emitter: Emitter, { collects, groups, body }: ConstructForms["foreach"]): Operand {
  const values = compileWords(
    emitter,
    groups.map((group) => group.list),
  ).map((value) => emitter.value(value));
  return compileIteration(
    emitter,
    { command: collects ? "lmap" : "foreach", names: groups.map((group) => group.names), body },
    values,
    false,
  );
}

export function compileDictFor(emitter: Emitter, { names, dict, body }: ConstructForms["dictFor"]): Operand {
  const [value] = compileWords(emitter, [dict]);
  return compileIteration(emitter, { command: "dict for", names: [names], body }, [emitter.value(value)], false);
}

/** A loop that its ordinary command has handed over, with the values to go through. */
export function compileHandedIteration(emitter: Emitter, iteration: Iteration): Operand {
  return compileIteration(
    emitter,
    iteration,
    iteration.names.map((_, at) => `values[${at}]`),
    true,
  );
}
