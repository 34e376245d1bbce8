import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits, format, formatOnType } from "../../server/src/analysis/format/format";
import { styleOf } from "../../server/src/analysis/format/style";
import { BODY_DEPTH_LIMIT, catalogFor } from "../../server/src/catalog";
import { FUZZ, scriptSoup, untidyScript } from "../support/arbitrary-tcl";

const catalog = catalogFor();
const styles = fc
  .record({ indentSize: fc.nat(4), keepAlignment: fc.boolean(), maxBlankLines: fc.nat(2) })
  .map((settings) => styleOf(settings));

const withoutWhiteSpace = (text: string) => text.replace(/\s/g, "");
const dataIn = (text: string) => text.match(/\{a +\s*b\}|"a +\[b +c\]"|\(a +b\)|\{y +z\}|# a +note/g);

test("a well-formed script is formatted, keeps its data, and is then stable", () => {
  const property = fc.property(untidyScript, styles, (text, style) => {
    const { edits, refusal } = format(text, catalog, style);
    const result = applyEdits(text, edits);
    expect(refusal).toBeUndefined();
    expect(dataIn(result)).toEqual(dataIn(text));
    expect(format(result, catalog, style)).toEqual({ edits: [] });
  });
  fc.assert(property, { ...FUZZ, numRuns: FUZZ.numRuns / 4 });
});

test("in any text, only white space changes, and only once", () => {
  const property = fc.property(scriptSoup, styles, (text, style) => {
    const result = applyEdits(text, format(text, catalog, style).edits);
    expect(withoutWhiteSpace(result)).toBe(withoutWhiteSpace(text));
    expect(format(result, catalog, style).edits).toEqual([]);
  });
  fc.assert(property, FUZZ);
});

test("typing anywhere in any text changes only white space", () => {
  const property = fc.property(scriptSoup, fc.nat(), fc.constantFrom("\n", "}"), (text, place, typed) => {
    const { edits } = formatOnType(text, catalog, styleOf({}), place % (text.length + 1), typed);
    expect(withoutWhiteSpace(applyEdits(text, edits))).toBe(withoutWhiteSpace(text));
  });
  fc.assert(property, FUZZ);
});

test("brackets past the nesting limit are refused", () => {
  expect(format("[a  ".repeat(200_000), catalog, styleOf({})).refusal?.message).toBe("too many nested substitutions");
});

test.each([
  ["if  1 {", "}"],
  ["a  [", "]"],
  ["if  {[", "]} {}"],
])("%s is formatted down to the depth limit, and left alone below", (open, close) => {
  const depth = 2 * BODY_DEPTH_LIMIT;
  const { edits } = format(open.repeat(depth) + close.repeat(depth), catalog, styleOf({}));
  expect(edits).toHaveLength(BODY_DEPTH_LIMIT + 1);
});
