import fc from "fast-check";
import { expect, test } from "vitest";
import { describeExpressionProblem, parseExpression } from "../../server/src/syntax/expression";
import type { ExpressionNode } from "../../server/src/syntax/expression-tree";
import { FUZZ, expressionSoup } from "../support/arbitrary-tcl";

/** The expression with parentheses around each operation. */
function grouped(text: string): string {
  const show = (node: ExpressionNode): string => {
    if (node.type === "unary") return `(${node.operator} ${show(node.operand)})`;
    if (node.type === "binary") return `(${show(node.left)} ${node.operator} ${show(node.right)})`;
    if (node.type === "conditional")
      return `(${show(node.condition)} ? ${show(node.whenTrue)} : ${show(node.whenFalse)})`;
    if (node.type === "call") return `${node.name}(${node.operands.map(show).join(", ")})`;
    return text.slice(node.start, node.end);
  };
  return show(parseExpression(text).root!);
}

test.each([
  ["1+2*3-4", "((1 + (2 * 3)) - 4)"],
  ["-2**3**4", "((- 2) ** (3 ** 4))"],
  ["$a||$b&&!$c", "($a || ($b && (! $c)))"],
  ["1|2^3&4<<5", "(1 | (2 ^ (3 & (4 << 5))))"],
  ["1?2:3?4:5", "(1 ? 2 : (3 ? 4 : 5))"],
  ['max([f x], 1e-3) in {a b} eq "c"', '((max([f x], 1e-3) in {a b}) eq "c")'],
])("%s groups as %s", (text, expected) => {
  expect(grouped(text)).toBe(expected);
});

test.each([
  ["", 'empty expression\nin expression ""'],
  ["1 +", 'missing operand at _@_\nin expression "1 +_@_"'],
  ["1 2", 'missing operator at _@_\nin expression "1 _@_2"'],
  ["1 {", 'missing operator at _@_\nin expression "1 _@_{"'],
  ["1:2)", 'unbalanced close paren\nin expression "1:2)"'],
  ["(1", 'unbalanced open paren\nin expression "(1"'],
  ["1 ? 2", 'missing operator ":" at _@_\nin expression "1 ? 2_@_"'],
  ["a", 'invalid bareword "a"\nin expression "a";\nshould be "$a" or "{a}" or "a(...)" or ...'],
])("%j has Tcl's message", (text, message) => {
  expect(describeExpressionProblem(parseExpression(text).problem!, text, 0, text.length)).toBe(message);
});

test.each(["(", "-", "f(", "1?", "1?1:", "2**", "[", "1:"])(
  "%s repeated 200,000 times is a problem, not a crash",
  (open) => {
    expect(parseExpression(open.repeat(200_000) + "1").problem).toBeDefined();
  },
);

test.each(["1_000 + 0d10", "0xff_ff", "1_0.2_5e1_0", '"a" lt "b" # why'])("%s needs Tcl 9", (text) => {
  expect(parseExpression(text, 0, text.length, { tcl9: true }).problem).toBeUndefined();
  expect(parseExpression(text).problem).toBeDefined();
});

test("a long chain of operators is no nesting", () => {
  expect(parseExpression("1+".repeat(100_000) + "1").problem).toBeUndefined();
});

test("any text gives a problem within it, or a tree that parentheses do not change", () => {
  const property = fc.property(expressionSoup, (text) => {
    const { problem } = parseExpression(text);
    if (problem === undefined) expect(grouped(grouped(text))).toBe(grouped(text));
    else expect(problem.end).toBeLessThanOrEqual(text.length);
  });
  fc.assert(property, { ...FUZZ, numRuns: FUZZ.numRuns * 3 });
});
