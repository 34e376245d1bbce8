import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRegexp } from "../../server/src/syntax/regexp";
import { FUZZ, regexpSoup } from "../support/arbitrary-tcl";

test("a pattern becomes a tree of branches, repeats and groups", () => {
  expect(parseRegexp("(a){2,3}?|[^b-d[:digit:]]").tree).toMatchObject({
    kind: "alternation",
    branches: [
      {
        items: [{ kind: "repeat", minimum: 2, maximum: 3, preference: "shortest", body: { kind: "group", index: 1 } }],
      },
      { items: [{ kind: "set", negated: true, ranges: [[98, 100]], classes: ["digit"] }] },
    ],
  });
});

test.each([
  ["(a)(?:b)((c))", 3],
  ["(?=(a))", 0],
  ["***=(a)", 0],
  ["(?b)\\(a\\)(b)", 1],
  ["(?x) (a) # (b)", 1],
])("%s has %i groups", (pattern, groupCount) => {
  expect(parseRegexp(pattern)).toMatchObject({ groupCount });
});

test.each([
  ["(a", "parentheses () not balanced"],
  ["[a", "brackets [] not balanced"],
  ["a{1", "braces {} not balanced"],
  ["a{3,2}", "invalid repetition count(s)"],
  ["*a", "quantifier operand invalid"],
  ["[z-a]", "invalid character range"],
  ["[[:nope:]]", "invalid character class"],
  ["\\q", "invalid escape \\ sequence"],
  ["(a)\\2", "invalid backreference number"],
  ["(?z)", "invalid embedded option"],
])("%s has the error: %s", (pattern, message) => {
  expect(parseRegexp(pattern).error?.message).toBe(message);
});

test.each([
  ["groups", "(".repeat(200_000)],
  ["lookaheads", "(?=".repeat(200_000)],
  ["bounds", "((a{255}){255}){255}"],
])("too many nested %s are an error, not a crash", (_name, pattern) => {
  expect(parseRegexp(pattern).error?.code).toBe("REG_ETOOBIG");
});

test("any pattern gives an error within it, or no more groups than it opens", () => {
  const property = fc.property(regexpSoup, fc.boolean(), (pattern, expanded) => {
    const { error, groupCount } = parseRegexp(pattern, { expanded });
    if (error === undefined) expect(groupCount).toBeLessThan(pattern.split("(").length);
    else expect(error.offset).toBeLessThanOrEqual(pattern.length);
  });
  fc.assert(property, { ...FUZZ, numRuns: FUZZ.numRuns * 3 });
});
