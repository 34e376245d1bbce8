// Random scripts, lists, expressions and formats, from a fixed seed, through tclsh and through our shell.
// For a longer hunt: PROPERTY_SEED=7 PROPERTY_SAMPLES=30000 npx vitest run test/system/language-property.test.ts
import fc from "fast-check";
import { expect, test } from "vitest";
import { joined, oneOf, weighted } from "../support/arbitrary-text";
import { ourShellIn } from "../support/our-shell";
import { TCLSH, outputOf } from "../support/real-tcl";

const SEED = Number(process.env.PROPERTY_SEED ?? 1);
const SAMPLES = Number(process.env.PROPERTY_SAMPLES ?? 1500);
const TIERS = ["tree", "compiled"];

const textOf = (pieces: string[], maxLength: number) => fc.string({ unit: fc.constantFrom(...pieces), maxLength });

/** A word that is this text whatever the parser under test makes of quotes and braces. */
const word = (text: string) =>
  `"${text.replace(/[^\w ]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;

const PRELUDE = String.raw`
proc show {args} {
    set code [catch {try_ {*}$args} result]
    puts "$code [string map {\\ \\\\ \n \\n \r \\r} $result]"
}`;

/** Calls a proc with each sample as its arguments, in tclsh and in both tiers, and expects the same from all. */
function expectSameAsTclsh(parameters: string, body: string, argumentLists) {
  const samples: string[][] = fc.sample(argumentLists, { seed: SEED, numRuns: SAMPLES, unbiased: true });
  const calls = samples.map((sample) => `show ${sample.map(word).join(" ")}`);
  const script = [PRELUDE, `proc try_ {${parameters}} {${body}}`, ...calls].join("\n");
  const wanted = outputOf(TCLSH, script);
  expect(wanted).toHaveLength(SAMPLES);
  expect(wanted.filter((line) => line.startsWith("0")).length).toBeGreaterThan(SAMPLES / 5);
  for (const tier of TIERS) {
    const found = outputOf(ourShellIn(tier), script);
    const differences = samples
      .map((sample, index) => `${tier} ${JSON.stringify(sample)}: ${found[index]} not ${wanted[index]}`)
      .filter((_line, index) => found[index] !== wanted[index]);
    expect(differences.sort((left, right) => left.length - right.length).slice(0, 20)).toEqual([]);
  }
}

const QUOTING = [...'ab1   {{}}"\\\\[]$;#\n\té', "\\\n", "\\x4", "\\u00e9"];

test("scripts are parsed as tclsh parses them", () => {
  const substitutions = ["$a", "${a}", "$b(1)", "$b($a)", "(", ")", "::", "[list ", "[list a]", "{*}", "\nlist ", " "];
  const script = joined("list ", textOf([...QUOTING, ...substitutions, "{a b}", '"a b"'], 9));
  const body = `
    if {![info complete $script]} { return [list incomplete [catch {apply [list {} $script]}]] }
    apply [list {} "set a 1; set b(1) {x y}; $script"]`;
  expectSameAsTclsh("script", body, fc.tuple(script));
});

test("lists are written and read as tclsh does it", () => {
  const element = textOf(QUOTING, 6);
  const body = `
    list [list $first $second] [concat $first $second] [dict create $first $second] \\
        [catch {lrange $first 0 end} elements] $elements [string is list -failindex at $second] [append at ""]`;
  expectSameAsTclsh("first second", body, fc.tuple(element, element));
});

const integer = weighted(
  [5, fc.integer({ min: 0, max: 12 }).map(String)],
  [2, oneOf("2147483647 2147483648 4294967296 9007199254740991 9007199254740993 9223372036854775807 0xff 010")],
  [1, fc.bigInt({ min: 0n, max: 2n ** 70n }).map(String)],
);
const float = weighted(
  [3, oneOf("0.0 0.5 1.5 2.5 0.125 1.005 0.1 3.0 1e-5 99.5 999999.5 1e15 1e17 1e22 1e308 5e-324 Inf")],
  [2, fc.integer({ min: 0, max: 10 ** 7 }).map((scaled) => (scaled / 1000).toExponential())],
  [1, fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }).map((value) => value.toExponential())],
);

function expression(depth: number) {
  const operand = weighted([6, integer], [2, float], [2, oneOf("$i $x $wide")], [1, oneOf('"a" {} true "1"')]);
  if (depth === 0) return operand;
  const inner = expression(depth - 1);
  const operator = oneOf("+ - * / % + - * < > <= >= == != & | ^ && || eq ne in");
  return weighted(
    [2, operand],
    [8, joined(inner, " ", operator, " ", inner)],
    [3, joined("(", inner, " ", operator, " ", inner, ")")],
    [2, joined("(entier(", inner, ") ", oneOf("<< >> **"), " ", oneOf("0 1 2 3 -1 31 32 53 64"), ")")],
    [2, joined(oneOf("- - + ~ !"), inner)],
    [2, joined(oneOf("abs int wide entier round double floor ceil isqrt bool"), "(", inner, ")")],
    [1, joined(oneOf("min max fmod"), "(", inner, ",", inner, ")")],
    // Without the sign, tclsh leaves the chosen literal as it was spelled if the other branch is a constant that fails.
    [1, joined("+(", inner, " ? ", inner, " : ", inner, ")")],
  );
}

test("expressions have the values that tclsh gives", () => {
  const body = `apply [list {i x wide} [list expr $expression]] -7 2.25 -9223372036854775808`;
  expectSameAsTclsh("expression", body, fc.tuple(weighted([1, expression(1)], [2, expression(2)], [1, expression(3)])));
});

test("format gives what tclsh gives", () => {
  const start = joined("%", textOf([..."-+ 0#"], 3), oneOf("  1 7 24"), oneOf("  . .0 .1 .2 .3 .9 .17 .30"));
  const signed = (number) => joined(oneOf("  -"), number);
  const field = fc.oneof(
    fc.tuple(joined(start, oneOf("   h l ll"), oneOf("d i u o x X b")), signed(integer)),
    fc.tuple(joined(start, oneOf("f f e E g G")), signed(fc.oneof(float, float, integer))),
    fc.tuple(joined(start, oneOf("s s c d z")), oneOf("65 233 text é")),
  );
  expectSameAsTclsh("template value", "format <$template> $value", field);
});
