import { Unit } from "../compiler/tiers";
import { ArgumentsError, BREAK, CONTINUE, Completion, TclError, isAbrupt, type Outcome } from "../completion";
import { isInline, type LoopSyntax } from "../evaluation/constructs";
import { withContext } from "../evaluation/error-trace";
import { activate, runCompiled } from "../evaluation/run";
import { scriptOf } from "../evaluation/script";
import { andThen, drive, type Steps } from "../evaluation/suspension";
import { evaluateRaw } from "../expressions/walker";
import { attend, attention } from "../host/attention";
import type { Interp } from "../interp";
import { listOf, toList } from "../values/lists";
import { booleanOf } from "../values/numbers";
import { TclList, hold, release, stringOf, type Value } from "../values/value";
import type { CommandSet, Row } from "./table";

/** What the generated rest of a loop gives when it can no longer run. */
export const OUT_OF_DATE = new Completion(-0x3fff_fffd);

export function poll(interp: Interp): void {
  if (attention[0] !== 0) attend();
  if (interp.careful) interp.checkLimits?.();
}

function inCommand(outcome: Outcome, context: string): Outcome {
  return outcome instanceof TclError ? outcome.addContext(context) : outcome;
}

/** Hands the rest of a loop to generated code, once it has gone round often enough. All its state is in variables. */
function continueCompiled(interp: Interp, syntax: LoopSyntax, name: string): Outcome | undefined {
  const body = scriptOf(syntax.body);
  const earlier = body.loopUnit?.subject;
  const isSame = earlier?.kind === "loop" && earlier.test === syntax.test && earlier.next === syntax.next;
  if (body.loopUnit === undefined || !isSame) body.loopUnit = new Unit({ kind: "loop", ...syntax });
  const inline = isInline(interp);
  const code = body.loopUnit.select(interp, interp.frame.namespace, inline ? interp.activation.mode : "script");
  if (code === undefined) return undefined;
  const outcome = activate(interp, body, "script", inline ? "inline" : "eval", runCompiled, code);
  return andThen(outcome, (final) => {
    if (!(final instanceof TclError)) return final;
    if (!inline && final.loopPart === "body") withContext(final, `"${name}" body`);
    if (!inline && final.loopPart === "next") final.addContext('("for" loop-end command)');
    final.loopPart = undefined;
    return final;
  });
}

export function runLoop(interp: Interp, syntax: LoopSyntax): Outcome {
  return drive(loop(interp, syntax, syntax.next === undefined ? "while" : "for"));
}

function* loop(interp: Interp, syntax: LoopSyntax, name: string): Steps {
  const { start, test, next, body } = syntax;
  [test, next, body].forEach(hold);
  const runPart = (script: Value, context: string): Outcome =>
    andThen(interp.runBody(script), (outcome) => (isInline(interp) ? outcome : inCommand(outcome, context)));
  const started = start === undefined ? "" : yield runPart(start, '("for" initial command)');
  if (isAbrupt(started)) return started;
  for (;;) {
    poll(interp);
    const rest = continueCompiled(interp, syntax, name);
    const ending = rest === undefined ? OUT_OF_DATE : yield rest;
    if (ending !== OUT_OF_DATE) return ending;
    const condition = yield evaluateRaw(interp, test);
    if (isAbrupt(condition)) return condition;
    if (!booleanOf(condition)) return "";
    let outcome = yield interp.runBody(body, `"${name}" body`);
    if (isAbrupt(outcome) && outcome.code === CONTINUE) outcome = "";
    if (!isAbrupt(outcome) && next !== undefined) outcome = yield runPart(next, '("for" loop-end command)');
    if (isAbrupt(outcome)) return outcome.code === BREAK ? "" : outcome;
  }
}

function loopVariableFailure(error: unknown, command: string, name: Value): unknown {
  return error instanceof TclError ? error.addContext(`(setting ${command} loop variable "${stringOf(name)}")`) : error;
}

function* iterate(interp: Interp, name: "foreach" | "lmap", words: Value[]): Steps {
  const body = hold(words[words.length - 1]);
  const groups: { names: readonly Value[]; list: TclList }[] = [];
  for (let at = 0; at < words.length - 1; at += 2) {
    const names = listOf(words[at]).slice();
    if (names.length === 0)
      throw new TclError(`${name} varlist is empty`, ["TCL", "OPERATION", name.toUpperCase(), "NEEDVARS"]);
    groups.push({ names, list: hold(toList(words[at + 1])) });
  }
  const rounds = Math.max(...groups.map(({ names, list }) => Math.ceil(list.items.length / names.length)));
  const results = new TclList([]);
  const context = `"${name}" body`;
  let ending: Outcome = name === "lmap" ? results : "";
  for (let round = 0; round < rounds; round++) {
    poll(interp);
    for (const { names, list } of groups) assignRound(interp, name, names, list.items, round * names.length);
    let outcome = interp.runBody(body, context);
    if (isAbrupt(outcome)) outcome = yield outcome;
    if (!isAbrupt(outcome)) {
      if (name === "lmap") results.push(outcome);
    } else if (outcome.code !== CONTINUE) {
      if (outcome.code !== BREAK) ending = outcome;
      break;
    }
  }
  for (const { list } of groups) release(list);
  return ending;
}

function assignRound(interp: Interp, command: string, names: readonly Value[], items: Value[], first: number): void {
  for (let at = 0; at < names.length; at++) {
    try {
      interp.setVariable(names[at], first + at < items.length ? items[first + at] : "");
    } catch (error) {
      throw isInline(interp) ? error : loopVariableFailure(error, command, names[at]);
    }
  }
}

function iterating(name: "foreach" | "lmap"): Row {
  const run: Row["run"] = (interp, ...words) => {
    if (words.length % 2 === 0) throw new ArgumentsError();
    return drive(iterate(interp, name, words));
  };
  return { usage: "varList list ?varList list ...? command", run };
}

export const LOOP_COMMANDS: CommandSet = {
  commands: {
    break: { usage: "", run: () => new Completion(BREAK) },
    continue: { usage: "", run: () => new Completion(CONTINUE) },
    for: {
      usage: "start test next command",
      run: (interp, start, test, next, body) => runLoop(interp, { start, test, next, body }),
    },
    while: {
      usage: "test command",
      run: (interp, test, body) => runLoop(interp, { start: undefined, test, next: undefined, body }),
    },
    foreach: iterating("foreach"),
    lmap: iterating("lmap"),
  },
};
