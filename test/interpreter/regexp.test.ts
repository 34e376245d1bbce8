import { expect, test } from "vitest";
import { compileRegexp } from "../../server/src/interpreter/regexp";
import { longestNativeText } from "../../server/src/interpreter/regexp/native-proof";
import { Pattern } from "../../server/src/interpreter/regexp/pattern";
import { parseRegexp } from "../../server/src/syntax/regexp";

const limitFor = (pattern: string) => longestNativeText(new Pattern(parseRegexp(pattern)));

test.each([
  String.raw`/+`,
  String.raw`\w+`,
  String.raw`true|false|null`,
  String.raw`^"(?:[^"\\]|\\.)*"$`,
  String.raw`^path (\d+): (\S+)\[(\d+)\] slack (-?[0-9.]+)`,
])("RegExp takes any text for %s", (pattern) => {
  expect(limitFor(pattern)).toBe(Infinity);
});

test.each([String.raw`a+$`, String.raw`<(.*?)>`, String.raw`^(\S+)\s+(.*)$`, String.raw`(.*)=(.*);`])(
  "RegExp takes only short texts for %s",
  (pattern) => {
    expect(limitFor(pattern)).toBeGreaterThan(80);
    expect(limitFor(pattern)).toBeLessThan(1000);
  },
);

test.each([
  String.raw`(a+)+$`,
  String.raw`a|ab`,
  String.raw`x*(xy)?`,
  String.raw`(a*)*`,
  String.raw`^\s*(.*?)\s*$`,
  String.raw`(a)\1`,
  String.raw`(?=(?:a+)+b)`,
])("RegExp is never used for %s", (pattern) => {
  expect(limitFor(pattern)).toBe(-1);
});

test("a pattern is remembered with its flags, and forgotten after many others", () => {
  const first = compileRegexp("kept");
  expect(compileRegexp("kept")).toBe(first);
  expect([first.test("KEPT"), compileRegexp("kept", { nocase: true }).test("KEPT")]).toEqual([false, true]);
  for (let number = 0; number < 1000; number++) compileRegexp(`other ${number}`);
  expect(compileRegexp("kept")).not.toBe(first);
});
