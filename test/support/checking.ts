import { spawnSync } from "node:child_process";
import { TCLSCOPE } from "./language-client.mjs";

/** Runs `tclscope check` in a folder. */
export function runCheck(cwd: string, ...argumentList: string[]) {
  const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  return spawnSync(process.execPath, [TCLSCOPE, "check", ...argumentList], options);
}

/** The reports of `tclscope check` on paths in a folder. */
export function reportsOf(cwd: string, ...paths: string[]) {
  return JSON.parse(runCheck(cwd, "--format", "json", ...paths).stdout);
}
