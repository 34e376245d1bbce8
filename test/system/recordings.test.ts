import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { caseNames, expectationFile, runCase } from "../../scripts/cases.mjs";
import { TCLSH } from "../support/real-tcl";

test.each(caseNames())("the recording of %s is what tclsh gives", async (name) => {
  expect(readFileSync(expectationFile(name), "utf8")).toBe(await runCase(TCLSH, name));
});
