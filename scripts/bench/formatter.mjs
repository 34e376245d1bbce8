// Times `tclscope fmt --check` on Debian's tcllib, and on generated constraints of two sizes to show how it scales.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TCLSCOPE } from "../../test/support/language-client.mjs";

const LIBRARIES = "/usr/share/tcltk";
const CONSTRAINT = "set_input_delay  -clock clk -max 1.25 [get_ports {data[17]}]\n";
const REPORT_USAGE =
  "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";

function measure(label, path) {
  const command = ["--import", REPORT_USAGE, TCLSCOPE, "fmt", "--check", path];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  // Anything else on standard error is a file that was not formatted, and ends the benchmark here.
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr);
  const seconds = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
  const files = stdout.split("\n").length - 1;
  console.log(`${label}: ${seconds} s of CPU, ${Math.round(maxRSS / 1024)} MB, files to change: ${files}`);
}

const tcllib = readdirSync(LIBRARIES).find((name) => name.startsWith("tcllib"));
if (tcllib === undefined) throw new Error(`no tcllib in ${LIBRARIES}`);
measure(tcllib, join(LIBRARIES, tcllib));

const folder = mkdtempSync(join(tmpdir(), "tclscope-"));
try {
  for (const megabytes of [5, 50]) {
    const path = join(folder, "generated.sdc");
    writeFileSync(path, CONSTRAINT.repeat((megabytes * 2 ** 20) / CONSTRAINT.length));
    measure(`${megabytes} MB of constraints, every line to change`, path);
  }
} finally {
  rmSync(folder, { recursive: true });
}
