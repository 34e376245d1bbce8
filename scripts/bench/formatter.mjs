// Times `tclscope fmt --check` on Debian's tcllib, and on generated constraints of two sizes to show how it scales.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { measuredRun } from "../../test/support/measured-run.mjs";

const LIBRARIES = "/usr/share/tcltk";
const CONSTRAINT = "set_input_delay  -clock clk -max 1.25 [get_ports {data[17]}]\n";

function measure(label, path) {
  const { cpuSeconds, megabytes, lines } = measuredRun("fmt", "--check", path);
  console.log(`${label}: ${cpuSeconds} s of CPU, ${megabytes} MB, files to change: ${lines}`);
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
