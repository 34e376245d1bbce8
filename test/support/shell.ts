import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Files, temporaryFolder } from "./temporary-folder";

export const SHELL = fileURLToPath(new URL("../../dist/tclsh.js", import.meta.url));

interface Run {
  /** The program and its leading arguments. */
  command?: string[];
  words?: string[];
  files?: Files;
  input?: string;
  env?: Record<string, string>;
}

/** Runs the shell in a folder of its own, which is also its home. */
export function runShell({ command = [process.execPath, SHELL], words = [], files, input = "", env }: Run) {
  const folder = temporaryFolder(files);
  const { stdout, stderr, status } = spawnSync(command[0], [...command.slice(1), ...words], {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder, LANG: "C.UTF-8", ...env },
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 100_000,
  });
  return { stdout, stderr, status, folder };
}

/** What a script prints. It must end well and print nothing on stderr. */
export function printedBy(script: string, run: Run = {}): string {
  const { stdout, stderr, status } = runShell({
    ...run,
    words: ["main.tcl"],
    files: { ...run.files, "main.tcl": script },
  });
  if (status !== 0 || stderr !== "") throw new Error(`exit ${status}: ${stderr}`);
  return stdout;
}
