import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contributes } from "../../package.json";
import { TCL_EXTENSIONS } from "../../server/src/analysis/files/discovery";
import { parseScript } from "../../server/src/syntax/parser";
import configuration from "../../syntaxes/language-configuration.json";
import snippets from "../../syntaxes/snippets.json";
import { temporaryFolder } from "../support/temporary-folder";

const FIXTURES = "test-fixtures/grammar";
const RUNNER = createRequire(import.meta.url).resolve("vscode-tmgrammar-test/dist/unit.js");
const [language] = contributes.languages;

/** The runner finds the grammar through package.json, as the editor does. */
function runScopeTest(path: string) {
  return spawnSync(process.execPath, [RUNNER, path], { encoding: "utf8" });
}

test.each(readdirSync(FIXTURES))("the scopes in %s", (name) => {
  const { status, stdout, stderr } = runScopeTest(join(FIXTURES, name));
  expect(status, stdout + stderr).toBe(0);
});

test("a wrong scope fails the runner", () => {
  const wrong = readFileSync(join(FIXTURES, "traps.tcl"), "utf8").replace("string.regexp.tcl", "keyword.control.tcl");
  const { status, stdout } = runScopeTest(join(temporaryFolder({ "wrong.tcl": wrong }), "wrong.tcl"));
  expect(stdout).toContain("keyword.control.tcl");
  expect(status).not.toBe(0);
});

test("the editor and the command line take the same extensions for Tcl", () => {
  expect(language.extensions).toEqual(TCL_EXTENSIONS);
});

test.each([
  ["#!/usr/bin/tclsh", true],
  ["#!/usr/bin/env tclsh8.6", true],
  ["#! /usr/bin/wish -f", true],
  ["#!/usr/bin/expect --", true],
  ["#!/usr/bin/env tclscope-sh", true],
  ["#!/bin/sh", false],
  ["#!/opt/wishlist/python", false],
])("the first line %s marks Tcl: %s", (line, isTcl) => {
  expect(new RegExp(language.firstLine).test(line)).toBe(isTcl);
});

test.each([
  ["proc greet {} {", true],
  ["} else { ;# otherwise", true],
  ["set all [", true],
  ["# if {$old} {", false],
  ["puts \\{", false],
  ["if {$a} {b}", false],
])("the line after %s is indented: %s", (line, indents) => {
  expect(new RegExp(configuration.indentationRules.increaseIndentPattern).test(line)).toBe(indents);
});

test.each(Object.entries(snippets))("the snippet %s is well-formed Tcl", (_name, { body }) => {
  const filled = body.join("\n").replace(/\$\{\d:([^}]*)\}|\$\d/g, "$1");
  expect(filled).not.toMatch(/(?<!\\)\$/);
  expect(parseScript(filled.replaceAll("\\$", "$")).problems).toEqual([]);
});
