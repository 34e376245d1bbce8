// Random patterns and texts, from a fixed seed, through tclsh and through each of our two engines.
// For a longer hunt: REGEXP_SEED=7 REGEXP_PATTERNS=30000 npx vitest run test/system/regexp-property.test.ts
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { notesAbout } from "../../server/src/interpreter/regexp/about";
import { AutomatonMatcher } from "../../server/src/interpreter/regexp/automaton-matcher";
import { NativeMatcher } from "../../server/src/interpreter/regexp/native-matcher";
import { longestNativeText } from "../../server/src/interpreter/regexp/native-proof";
import { Pattern } from "../../server/src/interpreter/regexp/pattern";
import { parseRegexp } from "../../server/src/syntax/regexp";

const SEED = Number(process.env.REGEXP_SEED ?? 1);
const PATTERN_COUNT = Number(process.env.REGEXP_PATTERNS ?? 2000);

const oneOf = (words: string) => fc.constantFrom(...words.split(" "));
const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

const character = weighted([3, oneOf("a a b b c .")], [1, oneOf("[ab] [^a] [a-c] A \\w \\W \\s \\S \\n [[:upper:]]")]);
const constraint = oneOf("^ $ \\A \\Z \\m \\M \\y \\Y (?=a) (?!b) (?=a*c) (?!ab|c$)");
const quantifier = weighted(
  [6, fc.constant("")],
  [5, oneOf("* + ?")],
  [1, oneOf("*? +? ?? {1,2}? {1,1}? {2}?")],
  [1, oneOf("{0} {2} {1,1} {0,2} {1,3} {2,}")],
);

function expression(depth: number) {
  const choices = [
    [10, joined(character, quantifier)],
    [1, constraint],
  ];
  if (depth > 0) choices.push([8, joined(oneOf("( ( ( (?:"), expression(depth - 1), fc.constant(")"), quantifier)]);
  const branch = fc.array(weighted(...choices), { minLength: 1, maxLength: 3 }).map((items) => items.join(""));
  return weighted([8, branch], [3, joined(branch, fc.constant("|"), branch)], [1, joined(branch, fc.constant("|"))]);
}

// These never match the empty text: tclsh 8.6.13 loops for ever on some that do, such as (a{0})?.*\1.
const withBackReference = joined(
  oneOf(".( a( ^.( a+( .+?("),
  expression(0),
  oneOf(") ) )+ )?"),
  oneOf("\\1 b\\1 .*\\1 \\1+ \\1{2} (\\1) (\\1c)+ (?:\\1|b)* (.)\\2\\1 \\1$"),
);
const pattern = joined(
  weighted([6, fc.constant("")], [1, oneOf("(?i) (?n) (?p) (?w)")]),
  weighted([2, expression(0)], [5, expression(1)], [3, expression(2)], [1, withBackReference]),
);
const text = fc.string({ unit: fc.constantFrom(..."aaaaabbbbccA \n"), maxLength: 9 });
const trial = fc.record({ text, start: fc.constantFrom(0, 0, 0, 1, 2) });
const samples = fc.sample(fc.record({ pattern, trials: fc.array(trial, { minLength: 6, maxLength: 6 }) }), {
  seed: SEED,
  numRuns: PATTERN_COUNT,
  unbiased: true,
});

const ORACLE = `
proc about {pattern} { puts [join [lindex [regexp -about $pattern] 1]] }
proc try {pattern text start} {
    puts [join [lmap span [regexp -inline -indices -start $start -- $pattern $text] {
        lassign $span first last
        expr {$first < 0 ? "-1 -1" : "$first [incr last]"}
    }]]
}`;

function askTclsh(commands: string[]): string[] {
  const input = [ORACLE, ...commands, ""].join("\n");
  return execFileSync("tclsh8.6", { input, encoding: "utf8", maxBuffer: 1 << 28, timeout: 100_000 }).split("\n");
}

function textsOf(match, groupCount: number) {
  return match && Array.from({ length: groupCount + 1 }, (_, group) => match[group]);
}

test("both engines find the match and the submatches that tclsh finds", () => {
  const cases = samples.flatMap(({ pattern, trials }) => {
    const parsed = new Pattern(parseRegexp(pattern));
    const engines = [new AutomatonMatcher(parsed)];
    if (longestNativeText(parsed) >= 9) engines.push(new NativeMatcher(parsed));
    return trials.map(({ text, start }) => ({ pattern, parsed, engines, text, start: Math.min(start, text.length) }));
  });
  const answers = askTclsh(cases.map(({ pattern, text, start }) => `try {${pattern}} {${text}} ${start}`));
  const differences = [];
  for (const [index, { pattern, parsed, engines, text, start }] of cases.entries()) {
    const offsets = answers[index] === "" ? undefined : answers[index].split(" ").map(Number);
    const slice = (group) =>
      offsets[2 * group] < 0 ? undefined : text.slice(offsets[2 * group], offsets[2 * group + 1]);
    const texts = offsets && Array.from({ length: parsed.groupCount + 1 }, (_, group) => slice(group));
    const wanted = JSON.stringify([offsets, texts, offsets !== undefined]);
    for (const engine of engines) {
      const match = textsOf(engine.match(text, start), parsed.groupCount);
      const found = JSON.stringify([engine.exec(text, start), match, engine.test(text, start)]);
      if (found === wanted) continue;
      differences.push(
        `${pattern} on ${JSON.stringify(text)} from ${start}, ${engine.constructor.name}: ${found} not ${wanted}`,
      );
    }
  }
  expect(differences.sort((left, right) => left.length - right.length).slice(0, 20)).toEqual([]);
  expect(cases.filter(({ engines }) => engines.length === 2).length).toBeGreaterThan(cases.length / 10);
});

test("regexp -about says what tclsh says", () => {
  const patterns = samples.slice(0, PATTERN_COUNT / 4).map(({ pattern }) => pattern);
  const answers = askTclsh(patterns.map((pattern) => `about {${pattern}}`));
  const differences = patterns
    .map((pattern, index) => [pattern, notesAbout(parseRegexp(pattern)).join(" "), answers[index]])
    .filter(([, found, wanted]) => found !== wanted);
  expect(differences.sort((left, right) => left[0].length - right[0].length).slice(0, 10)).toEqual([]);
});
