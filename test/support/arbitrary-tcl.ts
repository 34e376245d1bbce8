import fc from "fast-check";

/** A fixed seed makes a failure repeat. FUZZ_SEED and FUZZ_RUNS explore further. */
export const FUZZ = { seed: Number(process.env.FUZZ_SEED ?? 86), numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };

/** Text made of the given tokens in any order, so mostly malformed. */
export function soupOf(tokens: string[], maxLength = 25): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...tokens), { maxLength, size: "max" }).map((parts) => parts.join(""));
}

export const scriptSoup = soupOf([
  ...'{}[]"$()\\;# \t\n\r\f\0a1é😀',
  ...["\r\n", "\\\n", "{*}", "${", "::", "\\x", "\\u", "if 1 {", "switch a {", "expr {", "apply {{} {", "}", " "],
]);

const blank = fc.constantFrom(" ", " ", "   ", "\t", " \\\n", "\\\r\n\t");
const separator = fc.constantFrom("\n", "\n  ", " \r\n", "\n\n \n\n\n", ";", " ; ", ";\n", " \\\n\n", " ;# a  note\n");
const data = fc.constantFrom(
  "a",
  "-",
  "#",
  "$v",
  "$v(a  b)",
  "{*}$v",
  "a\\ ",
  "{a  \n  b}",
  '"a  [b  c]"',
  "{}",
  "{*}",
);
const spaced = (...words: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...words.flatMap((word) => [blank, typeof word === "string" ? fc.constant(word) : word]).slice(1))
    .map((parts) => parts.join(""));

/** Well-formed scripts with careless white space. */
export const untidyScript: fc.Arbitrary<string> = fc.letrec<{ script: string; command: string }>((tie) => {
  const within = (open: string, close: string, content = tie("script")) =>
    fc.tuple(fc.constantFrom("", " ", "\n"), content).map(([gap, text]) => open + gap + text + close);
  const body = within("{", "}");
  return {
    script: fc.array(fc.tuple(tie("command"), separator), { maxLength: 3 }).map((parts) => parts.flat().join("")),
    command: fc.oneof(
      { maxDepth: 3 },
      spaced("puts", data, data),
      spaced("set", "v", within("[", "]")),
      spaced("if", within("{$v &&\n[", "] }"), body, "else", body),
      spaced("proc", "p", "{a  b}", body),
      spaced("switch", "$v", within("{", "}", spaced("x", "-", "{y  z}", body))),
    ),
  };
}).script;

export const expressionSoup = soupOf(
  [
    ...'+-*!~<?:,()  1{"$',
    "**",
    "&&",
    "==",
    " eq ",
    "2.5",
    "0x",
    "1e",
    "$a",
    "$a(1)",
    "[b]",
    "{c}",
    "max(",
    "true",
    "x",
  ],
  7,
);

export const regexpSoup = soupOf(
  [
    ..."ab()[]{}|*+?.^$-,\\1 #",
    "(?:",
    "(?=",
    "(?i)",
    "(?b)",
    "(?e)",
    "***=",
    "[:alpha:]",
    "[.a.]",
    "{1,2}",
    "\\m",
    "\\d",
    "\\x4",
  ],
  8,
);
