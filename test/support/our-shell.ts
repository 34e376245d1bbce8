import { resolve } from "node:path";

export const OUR_SHELL = [process.execPath, resolve("dist/tclsh.js")];

/** The command line of our shell with `TCLSCOPE_TIER` set. */
export function ourShellIn(tier: string): string[] {
  return ["env", `TCLSCOPE_TIER=${tier}`, ...OUR_SHELL];
}
