import { execFileSync } from "node:child_process";
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { temporaryFolder } from "../../support/temporary-folder";

export function run(folder: string, program: string, ...argumentList: string[]): string {
  return execFileSync(program, argumentList, { cwd: folder, encoding: "utf8", stdio: "pipe" });
}

/** As `run`, but file modes hold for root too. */
export function runUnprivileged(folder: string, program: string, ...argumentList: string[]): string {
  if (process.getuid() !== 0) return run(folder, program, ...argumentList);
  return run(folder, "setpriv", "--bounding-set=-dac_override", "--inh-caps=-all", program, ...argumentList);
}

/** A copy of the sources with nothing built, so that building there does not disturb the other tests. */
export function copyOfCheckout(): string {
  const copy = temporaryFolder();
  const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => existsSync(name))) cpSync(file, join(copy, file));
  return copy;
}

/** The same, as it is after `npm ci`. */
export function copyWithDependencies(): string {
  const copy = copyOfCheckout();
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"));
  return copy;
}
