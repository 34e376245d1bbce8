// Records what tclsh8.6 gives for the named cases, or for all: npm run record [-- lsort.tcl ...]
import { writeFileSync } from "node:fs";
import path from "node:path";
import { caseNames, expectationFile, runCase } from "./cases.mjs";

const named = process.argv.slice(2).map((file) => path.basename(file));
for (const name of named.length > 0 ? named : caseNames()) {
  writeFileSync(expectationFile(name), await runCase(["tclsh8.6"], name));
}
