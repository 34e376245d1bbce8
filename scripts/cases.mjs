// Finds and runs the Tcl cases in test-fixtures/cases, for the tests and for recording alike.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const CASES_FOLDER = fileURLToPath(new URL("../test-fixtures/cases", import.meta.url));
export const CASE_ENVIRONMENT = { PATH: process.env.PATH, LANG: "C.UTF-8", TZ: "UTC" };

export function caseNames() {
  return readdirSync(CASES_FOLDER).filter((name) => name.endsWith(".tcl"));
}

export function expectationFile(name) {
  return path.join(CASES_FOLDER, name.replace(/\.tcl$/, ".out"));
}

/** What a run showed, in the form of an expectation file. */
export function transcript(stdout, stderr, status) {
  return stdout + (stderr === "" ? "" : `--- stderr\n${stderr}`) + (status === 0 ? "" : `--- exit ${status}\n`);
}

export function runCase(command, name, environment = {}) {
  const [program, ...leadingArguments] = command;
  const options = { cwd: CASES_FOLDER, env: { ...CASE_ENVIRONMENT, ...environment }, maxBuffer: 1 << 26 };
  return new Promise((resolve, reject) => {
    const child = execFile(program, [...leadingArguments, name], options, (error, stdout, stderr) => {
      if (typeof error?.code === "string") reject(error);
      else resolve(transcript(stdout, stderr, error === null ? 0 : (error.code ?? error.signal)));
    });
    child.stdin.end();
  });
}
