// Gives the same random texts to our parsers and to tclsh.
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseExpression } from "../../server/src/syntax/expression";
import { parseList } from "../../server/src/syntax/list";
import { isComplete } from "../../server/src/syntax/parser";
import { parseRegexp } from "../../server/src/syntax/regexp";
import { FUZZ, expressionSoup, regexpSoup, scriptSoup } from "../support/arbitrary-tcl";
import { TCLSH, outputOf } from "../support/real-tcl";

/** `body` is Tcl that answers for `$text` with one line. */
function disagreements(texts: fc.Arbitrary<string>, body: string, ourAnswer: (text: string) => string) {
  const samples = fc.sample(texts, FUZZ);
  const calls = samples.map(
    (text) => `puts [answer [encoding convertfrom utf-8 [binary decode hex {${Buffer.from(text).toString("hex")}}]]]`,
  );
  const answers = outputOf(TCLSH, `proc answer {text} {${body}}\n${calls.join("\n")}`);
  const all = samples.map((text, index) => ({ text, ours: ourAnswer(text), tclsh: answers[index] }));
  return all.filter(({ ours, tclsh }) => ours !== tclsh).slice(0, 10);
}

test("scripts are complete for both or for neither", () => {
  expect(disagreements(scriptSoup, "info complete $text", (text) => String(Number(isComplete(text))))).toEqual([]);
});

test("lists have the same length or the same fault", () => {
  const body = "if {[catch {llength $text} length]} {lindex $::errorCode end} else {set length}";
  const ours = (text: string) => parseList(text).problem?.kind ?? String(parseList(text).elements.length);
  expect(disagreements(scriptSoup, body, ours)).toEqual([]);
});

test("expressions have the same syntax errors", () => {
  const body = `
    set failed [expr {[catch {expr $text} message] && [string match "*\\nin expression *" $message]}]
    expr {$failed ? [lindex [split $message \\n] 0] : ""}`;
  expect(disagreements(expressionSoup, body, (text) => parseExpression(text).problem?.summary ?? "")).toEqual([]);
});

test("regular expressions have the same groups or the same fault", () => {
  const body = "if {[catch {regexp -about -- $text} about]} {lindex $::errorCode 1} else {lindex $about 0}";
  const ours = (text: string) => parseRegexp(text).error?.code ?? String(parseRegexp(text).groupCount);
  expect(disagreements(regexpSoup, body, ours)).toEqual([]);
});
