import fc from "fast-check";
import { expect, test } from "vitest";
import { parseList } from "../../server/src/syntax/list";
import { parseScript } from "../../server/src/syntax/parser";
import { formatList } from "../../server/src/syntax/quoting";
import { FUZZ, scriptSoup } from "../support/arbitrary-tcl";

const values = (text: string) => parseList(text).elements.map((element) => element.value);

test("elements are bare, braced or quoted, and only braces keep backslashes", () => {
  expect(values(' a\\ b\n{c\\n {d}} "e\\n" {} $f;[g ')).toEqual(["a b", "c\\n {d}", "e\n", "", "$f;[g"]);
});

test.each([
  ["a {b", "unmatched open brace in list"],
  ['a "b', "unmatched open quote in list"],
  ["a {b}c d", 'list element in braces followed by "c" instead of space'],
  ['a "b"c d', 'list element in quotes followed by "c" instead of space'],
])("%j has the error: %s", (text, message) => {
  expect(parseList(text)).toMatchObject({ elements: [{ value: "a" }], problem: { message } });
});

test("elements are quoted as Tcl quotes them", () => {
  expect(formatList(["#a", "#b", "", "c d", "{", 'e"', "f\\"])).toBe('{#a} #b {} {c d} \\{ e\\" f\\\\');
});

test("any strings come back from their list, read as a list or as a command", () => {
  const property = fc.property(fc.array(scriptSoup, { minLength: 1, maxLength: 4 }), (elements) => {
    const list = formatList(elements);
    expect(values(list)).toEqual(elements);
    expect(parseScript(list).commands.map(({ words }) => words.map((word) => word.literal))).toEqual([elements]);
  });
  fc.assert(property, FUZZ);
});

test("any text is a list of all that it holds, or has a problem within it", () => {
  const property = fc.property(scriptSoup, (text) => {
    const { elements, problem } = parseList(text);
    if (problem === undefined) expect(text.slice(elements.at(-1)?.end ?? 0).trim()).toBe("");
    else expect(problem.end).toBeLessThanOrEqual(text.length);
  });
  fc.assert(property, FUZZ);
});
