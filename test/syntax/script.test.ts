import fc from "fast-check";
import { expect, test } from "vitest";
import { LineIndex } from "../../server/src/syntax/lines";
import { DEFAULT_NESTING_LIMIT, isComplete, parseScript } from "../../server/src/syntax/parser";
import type { Part, ScriptNode } from "../../server/src/syntax/tree";
import { FUZZ, scriptSoup } from "../support/arbitrary-tcl";

const literals = (text: string, options = {}) =>
  parseScript(text, 0, text.length, options).commands.map(({ words }) => words.map((word) => word.literal));

test.each([
  ["a b;c\n\nd", [["a", "b"], ["c"], ["d"]]],
  ['a {b $c} "d;e" f"g h{', [["a", "b $c", "d;e", 'f"g', "h{"]]],
  ["a\\\n  b {c\\\n  d} e\\ f", [["a", "b", "c d", "e f"]]],
  ["\\x41\\101\\u0041\\q\\n $ a]", [["AAAq\n", "$", "a]"]]],
  ["# a \\\nb\nc #d", [["c", "#d"]]],
  ["a $b [c] {\\}}", [["a", undefined, undefined, "\\}"]]],
])("the words of %j", (text, expected) => {
  expect(literals(text)).toEqual(expected);
});

test("a backslash before CRLF continues the line only when asked to", () => {
  expect(literals("a \\\r\nb", { acceptCrLf: true })).toEqual([["a", "b"]]);
  expect(literals("a \\\r\nb")).toEqual([["a", "\r"], ["b"]]);
});

test("{*} expands only a word that follows it", () => {
  expect(parseScript("{*}$a {*} {*}{b}").commands[0].words.map((word) => word.expand)).toEqual([true, false, true]);
});

test("variable names end where Tcl ends them", () => {
  expect(parseScript("$::a::b:c${d e}$f($g)").commands[0].words[0].parts).toMatchObject([
    { name: "::a::b", index: undefined },
    { value: ":c" },
    { name: "d e", braced: true },
    { name: "f", index: [{ name: "g" }] },
  ]);
});

test.each([
  ["a {b", "missing close-brace", 2, false],
  ["a {\n# {\n}", "missing close-brace: possible unbalanced brace in comment", 2, false],
  ["a [b", "missing close-bracket", 2, false],
  ['a "b', 'missing "', 2, false],
  ["a $b(c", "missing )", 4, false],
  ["a ${b", "missing close-brace for variable name", 3, false],
  ["a {b}c", "extra characters after close-brace", 5, true],
  ['a "b"c', "extra characters after close-quote", 5, true],
])("%j has the error: %s", (text, message, start, complete) => {
  expect(parseScript(text).problems).toMatchObject([{ message, start }]);
  expect(isComplete(text)).toBe(complete);
});

test.each([
  ["[", "]"],
  ["$a(", ")"],
  ['"[', ']"'],
])("%s nests up to the limit, and past it gives one error", (open, close) => {
  const problemsAt = (depth: number) => parseScript(open.repeat(depth) + close.repeat(depth)).problems;
  expect(problemsAt(DEFAULT_NESTING_LIMIT)).toEqual([]);
  expect(problemsAt(200_000)).toMatchObject([{ kind: "nesting-limit" }]);
});

test("braces nest without a limit", () => {
  expect(parseScript("{".repeat(200_000) + "}".repeat(200_000)).problems).toEqual([]);
});

function offsetsOfScript({ start, end, commands }: ScriptNode): number[] {
  const words = commands.flatMap((command) => command.words);
  return [start, ...words.flatMap((word) => [word.start, ...word.parts.flatMap(offsetsOfPart), word.end]), end];
}

function offsetsOfPart(part: Part): number[] {
  if (part.type === "text") return [part.start, part.end];
  const inner = part.type === "script" ? offsetsOfScript(part.script) : (part.index ?? []).flatMap(offsetsOfPart);
  return [part.start, ...inner, part.end];
}

test("any text gives a tree whose spans nest, in order, and cover it", () => {
  const property = fc.property(scriptSoup, fc.boolean(), (text, acceptCrLf) => {
    const offsets = offsetsOfScript(parseScript(text, 0, text.length, { acceptCrLf }));
    expect(offsets).toEqual([...offsets].sort((first, second) => first - second));
    expect(offsets.at(-1)).toBe(text.length);
  });
  fc.assert(property, FUZZ);
});

test("what follows a range does not affect its parse", () => {
  const property = fc.property(scriptSoup, scriptSoup, (text, after) => {
    expect(parseScript(text + after, 0, text.length)).toEqual(parseScript(text));
  });
  fc.assert(property, FUZZ);
});

test("an offset comes back from its line and column", () => {
  const property = fc.property(scriptSoup, fc.nat(), (text, place) => {
    const offset = place % (text.length + 1);
    const index = new LineIndex(text);
    const { line, column } = index.placeAt(offset);
    expect(line).toBe(text.slice(0, offset).split("\n").length - 1);
    expect(index.offsetAt(line, column)).toBe(offset);
  });
  fc.assert(property, FUZZ);
});
