// The first tier for expressions.
import { isAbrupt, type Outcome } from "../completion";
import { isInline } from "../evaluation/constructs";
import { activate } from "../evaluation/run";
import { substitute, whenValue } from "../evaluation/walker";
import type { Interp } from "../interp";
import { booleanOf } from "../values/numbers";
import { flag, hold, release, type Value } from "../values/value";
import { ConstantError, expressionOf, givesRawValue, type FunctionCall, type Node } from "./expression";
import { ARITHMETIC, TESTS, UNARY, asResult } from "./operators";

/** The value of an expression, as `expr` gives it. May throw. */
export function evaluateExpression(interp: Interp, text: Value): Outcome {
  const { root } = expressionOf(text);
  const outcome = evaluateRaw(interp, text);
  return givesRawValue(root) ? whenValue(outcome, asResult) : outcome;
}

/** The value of a condition, which is yet to be read as a boolean. May throw. */
export function evaluateRaw(interp: Interp, text: Value): Outcome {
  const { root, passage, runsScripts } = expressionOf(text);
  const outcome = runsScripts
    ? activate(interp, passage, "script", isInline(interp) ? "inline" : "eval", walk, root)
    : walk(interp, root);
  // Tcl computes constants ahead only in an expression that it compiles along with the script around it.
  if (outcome instanceof ConstantError && outcome.site === undefined && !isInline(interp)) outcome.info = undefined;
  return outcome;
}

function walk(interp: Interp, node: Node): Outcome {
  switch (node.kind) {
    case "failure":
      return node.raise();
    case "unary":
      return whenValue(walk(interp, node.operand), UNARY[node.operator]);
    case "arithmetic":
      return walkPair(interp, node.left, node.right, ARITHMETIC[node.operator]);
    case "test":
      return walkPair(interp, node.left, node.right, (left, right) => flag(TESTS[node.operator](left, right)));
    case "logical":
      return whenValue(walk(interp, node.left), (left) => {
        const decided = booleanOf(left);
        if (decided === (node.operator === "||")) return flag(decided);
        return whenValue(walk(interp, node.right), (right) => flag(booleanOf(right)));
      });
    case "conditional":
      return whenValue(walk(interp, node.condition), (test) =>
        walk(interp, booleanOf(test) ? node.whenTrue : node.whenFalse),
      );
    case "call":
      return walkCall(interp, node, [node.commandName]);
    default:
      return substitute(interp, node);
  }
}

function walkPair(interp: Interp, left: Node, right: Node, operate: (left: Value, right: Value) => Value): Outcome {
  return whenValue(walk(interp, left), (first) => {
    hold(first);
    return whenValue(walk(interp, right), (second) => {
      release(first);
      return operate(first, second);
    });
  });
}

function walkCall(interp: Interp, call: FunctionCall, words: Value[]): Outcome {
  while (words.length <= call.operands.length) {
    const outcome = walk(interp, call.operands[words.length - 1]);
    if (isAbrupt(outcome)) return whenValue(outcome, (value) => walkCall(interp, call, [...words, hold(value)]));
    words.push(hold(outcome));
  }
  words.forEach(release);
  return call.resolve(interp).invoke(interp, words);
}
