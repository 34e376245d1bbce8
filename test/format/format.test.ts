import { describe, expect, test } from "vitest";
import { applyEdits, format, formatOnType } from "../../server/src/analysis/format/format";
import { haveSameMeaning } from "../../server/src/analysis/format/meaning";
import { Outline } from "../../server/src/analysis/format/outline";
import { styleOf } from "../../server/src/analysis/format/style";
import { catalogFor } from "../../server/src/catalog";

const catalog = catalogFor({ dialects: ["tk", "expect", "tcltest"] });
const STYLE = styleOf({ indentSize: 2 });

function formatted(text: string, style = STYLE): string {
  const { edits, refusal } = format(text, catalog, style);
  expect(refusal).toBeUndefined();
  return applyEdits(text, edits);
}

test.each([
  ["words", "  set   a\t1  \n", "set a 1\n"],
  ["semicolons", "a ;b;c  ;  \n", "a; b; c;\n"],
  [
    "bodies",
    "proc p {} {\nif {$a} {\nb\n     } else {\n\tc\n}\n }",
    "proc p {} {\n  if {$a} {\n    b\n  } else {\n    c\n  }\n}",
  ],
  ["bodies on one line", "if {$a} {b   c}  else  {   d   }", "if {$a} {b c} else { d }"],
  ["brackets", "set a [ list  [b   c]x ]", "set a [list [b c]x]"],
  ["brackets over lines", "set a [\nb\n  ]", "set a [\n  b\n]"],
  ["continuations", "a\\\nb   \\\n        [c \\\nd]", "a \\\n  b \\\n  [c \\\n    d]"],
  ["a body on a continued line", "button .b \\\n-command {\ngo\n}", "button .b \\\n  -command {\n    go\n  }"],
  ["a script in a condition", "if {[catch {\na\n} m]} {\nb\n}", "if {[catch {\n  a\n} m]} {\n  b\n}"],
  ["a long condition", "while {$a  &&\n$b\n      || 1\n } {}", "while {$a  &&\n  $b\n  || 1\n} {}"],
  ["arms", "switch $a {\nx   -\ny {\nb\n}\n}", "switch $a {\n  x -\n  y {\n    b\n  }\n}"],
  ["a comment among arms", "switch $a {\n# one   two {x  y}\nz {}\n}", "switch $a {\n  # one   two {x  y}\n  z {}\n}"],
  ["the arms of expect", "expect {\n-re  {a  b} {\nc\n}\n}", "expect {\n  -re {a  b} {\n    c\n  }\n}"],
  ["a lambda", "apply {{a  b} {\nc\n}}", "apply {{a  b} {\n  c\n}}"],
  ["a class", "oo::class create C {\nmethod m {} {\na\n}\n}", "oo::class create C {\n  method m {} {\n    a\n  }\n}"],
  ["a test", "test t {a  b} -body {\nc\n} -result {\nd\n}", "test t {a  b} -body {\n  c\n} -result {\nd\n}"],
  ["comments", "if 1 {\n# a  b \\\n c \nd    ;# e\n}", "if 1 {\n  # a  b \\\n c \n  d    ;# e\n}"],
  ["blank lines", "a\n \n\n\n\nb\n\n\n", "a\n\n\nb\n"],
  ["mixed line ends", "if 1 { \r\na \\\r\nb \rc\n}\r\n", "if 1 {\r\n  a \\\r\n    b\r  c\n}\r\n"],
  ["a byte-order mark", "\ufeff  a  b", "\ufeffa b"],
  ["data after Ctrl-Z", "a  b\n\x1a  {  c", "a b\n\x1a  {  c"],
  ["a page break", "a \n\f\n b", "a\n\f\nb"],
  [
    "a stretch that is switched off",
    "a  1\n# tclscope-format off\n b  2\n# tclscope-format on\n c  3",
    "a 1\n# tclscope-format off\n b  2\n# tclscope-format on\nc 3",
  ],
])("lays out %s, and is stable", (_name, text, expected) => {
  expect(formatted(text)).toBe(expected);
  expect(formatted(expected)).toBe(expected);
});

test.each([
  "set a {\n b   c \n\n\n\n}",
  'puts "a   [b   c] \n   d"',
  'if 1 "a   b"',
  "switch y {y - z {a}}",
  "switch $a {\nodd   {a} count\n}",
  "unknown_command {\na   b\n}",
  "if 0 {\nSome   prose.\n}",
  'proc p {} {\nputs   "unclosed\n}',
  "proc time {text} {}\ntime {a   b}",
  "after 5 {a   b}\nafter cancel {a   b}",
  "eval {a   b} {c   d}",
  "catch {*}{a   b}",
  "puts $a(b   c) ${d   e} f\\ \n",
  "expr {$a eq {b   c}}",
  "puts a\\",
])("leaves %j as it is", (text) => {
  expect(formatted(text)).toBe(text);
});

test("settings choose the indentation, alignment and blank lines", () => {
  const style = styleOf({ indentWith: "tabs", keepAlignment: true, maxBlankLines: 0 });
  expect(formatted("if 1 {\nset a   1\n\nb \\\n\n\nc\n}", style)).toBe("if 1 {\n\tset a   1\n\tb \\\n\n\tc\n}");
});

test.each([
  [{}, { tabSize: 8, insertSpaces: false }, "\t"],
  [{}, { tabSize: 3, insertSpaces: true }, "   "],
  [{ indentSize: 2 }, { tabSize: 8, insertSpaces: false }, "  "],
  [{}, undefined, "    "],
])("the settings %j and the editor's %j indent with %j", (settings, editor, indentation) => {
  expect(styleOf(settings, editor).indentation).toBe(indentation);
});

test("a syntax error is refused with its place", () => {
  expect(format("a   b\nif 1 {", catalog, STYLE)).toEqual({
    edits: [],
    refusal: { offset: 11, message: "missing close-brace" },
  });
});

test("a layout that would change the meaning is refused", () => {
  // Without the space, the two line ends would be one, and the backslash would join the commands.
  const { edits, refusal } = format("a \\\r \nb", catalog, STYLE);
  expect(edits).toEqual([]);
  expect(refusal?.message).toBe("formatting would change the meaning");
});

test("a range takes in its whole lines and no others", () => {
  const text = "if 1 {\na  1\nb  2\nc  3\n}";
  const { edits } = format(text, catalog, STYLE, { start: text.indexOf("2"), end: text.indexOf("c") });
  expect(applyEdits(text, edits)).toBe("if 1 {\na  1\n  b 2\nc  3\n}");
});

test.each([
  ["\n", "a  1\nproc  p {} {\n|", "a  1\nproc p {} {\n  "],
  ["\n", "if 1 {\r\nif  2 {\r\n|\r\n}\r\n}", "if 1 {\r\n  if 2 {\r\n    \r\n}\r\n}"],
  ["\n", "a \\\n|\nb", "a \\\n  \nb"],
  ["\n", "switch $a {\n  x {\n|", "switch $a {\n  x {\n    "],
  ["\n", "set a {\n|", "set a {\n"],
  ["}", "proc p {} {\n  if 1 {\n    a\n    }|", "proc p {} {\n  if 1 {\n    a\n  }"],
])("typing %j in %j", (typed, marked, expected) => {
  const text = marked.replace("|", "");
  expect(applyEdits(text, formatOnType(text, catalog, STYLE, marked.indexOf("|"), typed).edits)).toBe(expected);
});

describe("the comparison of meanings", () => {
  const same = (first: string, second: string) =>
    haveSameMeaning(new Outline(first, catalog), new Outline(second, catalog));

  test("overlooks layout", () => {
    expect(same("if {[a  b]} {c;d}", "if {[a b]} {\n c\n d\n}\n")).toBe(true);
  });

  test.each([
    ["switch y {y - z {a}}", "switch y {y z {a}}"],
    ["set a {b c}", "set a {b  c}"],
    ["if 1 {a\nb}", "if 1 {a b}"],
    ["a [b]c", "a [b]d"],
    ["if {$a < $b} {}", "if {$a > $b} {}"],
    ["a ;# one", "a ;# two"],
    ["a", "a\nb"],
  ])("tells %j from %j", (first, second) => {
    expect(same(first, second)).toBe(false);
  });
});
