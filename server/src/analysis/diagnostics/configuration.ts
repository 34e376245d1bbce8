// Mistakes in tclscope.json and in stub files.
import { parseStubFile } from "../../catalog";
import type { SourceFile } from "../source/source-file";
import type { Project } from "../workspace/projects";
import { finding, type Finding } from "./finding";

export function diagnoseStubFile({ text, path }: SourceFile): Finding[] {
  return parseStubFile(text, path).problems.map((problem) => finding("settings", problem, problem.message));
}

/** The offsets are those of the project's tclscope.json. */
export function diagnoseSettings({ file, missing }: Project): Finding[] {
  const problems = [...(file?.problems ?? []), ...missing.filter((problem) => problem.end > 0)];
  return problems.map((problem) => finding("settings", problem, problem.message));
}
