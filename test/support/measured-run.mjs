import { spawnSync } from "node:child_process";
import { TCLSCOPE } from "./language-client.mjs";

const REPORT_USAGE =
  "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";

/** Runs `tclscope`, and tells what that cost. Anything else on standard error is a file passed over, and throws. */
export function measuredRun(...argumentList) {
  const start = performance.now();
  const command = ["--import", REPORT_USAGE, TCLSCOPE, ...argumentList];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8", maxBuffer: 2 ** 30 });
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr);
  return {
    seconds: ((performance.now() - start) / 1000).toFixed(1),
    cpuSeconds: ((userCPUTime + systemCPUTime) / 1e6).toFixed(1),
    megabytes: Math.round(maxRSS / 1024),
    lines: stdout.split("\n").length - 1,
  };
}
