import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { TCLSCOPE } from "./language-client.mjs";

const NOBODY = 65534;
/** The program is read first, as it may lie where that user cannot look. Its subcommands start only after this. */
const LAUNCHER = `require(process.argv[1]); if (process.getuid() === 0) process.setuid(${NOBODY});`;

/** Runs `tclscope` in a folder as a user whom file modes bind, which they do not do for root. */
export function runUnprivileged(cwd: string, ...argumentList: string[]) {
  chmodSync(cwd, 0o777);
  return spawnSync(process.execPath, ["-e", LAUNCHER, "--", TCLSCOPE, ...argumentList], { cwd, encoding: "utf8" });
}
