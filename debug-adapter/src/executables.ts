import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import type { LaunchConfiguration } from "./configuration";
import { environmentWith } from "./program-process";

/** Where the executable of that name or path is, as seen from the program's folder and environment. */
export function findExecutable(
  name: string,
  { cwd, env }: Pick<LaunchConfiguration, "cwd" | "env">,
): string | undefined {
  const searchPath = Object.entries(environmentWith(env)).findLast(([key]) => key.toUpperCase() === "PATH")?.[1] ?? "";
  const folders = /[\\/]/.test(name) ? [""] : searchPath.split(delimiter).filter((folder) => folder !== "");
  const endings = process.platform === "win32" ? [".exe", ".com", ".bat", ".cmd", ""] : [""];
  return folders.flatMap((folder) => endings.map((ending) => resolve(cwd, folder, name + ending))).find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
