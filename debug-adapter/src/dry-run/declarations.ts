// Finds out which commands a dry run stands in for.
import { dirname, resolve } from "node:path";
import { scriptText } from "../../../server/src/analysis/files/decoding";
import { readSource } from "../../../server/src/analysis/files/reading";
import { loadProjectSettings } from "../../../server/src/analysis/settings/project";
import {
  DIALECTS,
  detectDialects,
  isDialect,
  parseStubFile,
  type Dialect,
  type StubFile,
} from "../../../server/src/catalog";
import { LineIndex } from "../../../server/src/syntax/lines";
import type { LaunchConfiguration } from "../configuration";
import { DebugError } from "../runtime";

export interface Declarations {
  dialects: Dialect[];
  /** Each with its text, in which the bodies of its commands lie. */
  stubFiles: (StubFile & { text: string })[];
}

/** These apply if nothing at all is declared. */
const CONSTRAINT_DIALECTS: Dialect[] = ["sdc", "xdc", "upf"];
/** The other dialects are Tcl itself, or packages that are written in it and can simply be loaded. */
const TOOL_DIALECTS: readonly string[] = [...CONSTRAINT_DIALECTS, "tk", "expect"];

export function toolDialectsOf(path: string, text: string, named: readonly string[] = []): Dialect[] {
  return detectDialects(path, text, named.filter(isDialect)).filter(isToolDialect);
}

export function isToolDialect(name: string): boolean {
  return TOOL_DIALECTS.includes(name);
}

/** Those of the program, of its project's tclscope.json, and of the launch. A mistake in them is a `DebugError`. */
export function readDeclarations({ program, cwd, stubs = [] }: LaunchConfiguration): Declarations {
  const { root, settings } = loadProjectSettings(dirname(program));
  const file = readSource(program);
  const paths = [
    ...settings.stubs.map((name) => resolve(root, name)),
    ...stubs.filter((name) => !isDialect(name)).map((name) => resolve(cwd, name)),
  ];
  const dialects = toolDialectsOf(program, "text" in file ? file.text : "", [...settings.dialects, ...stubs]);
  return {
    dialects: dialects.length + paths.length > 0 ? dialects : CONSTRAINT_DIALECTS,
    stubFiles: [...new Set(paths)].map(readStubFile),
  };
}

function readStubFile(path: string): Declarations["stubFiles"][number] {
  const file = readSource(path);
  if ("reason" in file) {
    const dialects = DIALECTS.filter(isToolDialect).join(", ");
    throw new DebugError(`Cannot read the stub file "${path}": ${file.reason}. (The dialects are ${dialects}.)`);
  }
  const text = scriptText(file.text.replaceAll("\r\n", "\n"));
  const stubFile = parseStubFile(text, path);
  const [problem] = stubFile.problems;
  if (problem === undefined) return { ...stubFile, text };
  const line = new LineIndex(text).lineAt(problem.start) + 1;
  throw new DebugError(`The stub file "${path}" has a mistake on line ${line}: ${problem.message}`);
}
