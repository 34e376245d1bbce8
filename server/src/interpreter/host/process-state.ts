// The working directory and the environment. A worker cannot change those of the process, so the host keeps its own.
import path from "node:path";

let directory: string | undefined;

export function workingDirectory(): string {
  return (directory ??= process.cwd());
}

/** The caller has checked that the absolute path names a directory. */
export function setWorkingDirectory(absolute: string): void {
  directory = absolute;
}

/** The path to hand to the OS. `..` is left for the OS to follow, since it may come after a symbolic link. */
export function absolutePath(name: string): string {
  if (name === "") return name;
  if (process.platform === "win32") return path.resolve(workingDirectory(), name);
  return name.startsWith("/") ? name : `${workingDirectory().replace(/\/$/, "")}/${name}`;
}

/** What child processes inherit. Like the directory it is as Node gives it: see `fromNative` for what `env` shows. */
export const environment = new Map(Object.entries(process.env) as [string, string][]);

/** `info nameofexecutable`: the shell, which lies beside the bundle that is running. */
export function shellPath(): string {
  return path.join(__dirname, "tclsh.js");
}
