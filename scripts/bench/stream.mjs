// Pipes a stream of lines through `gets`, and prints the time and the peak memory: stream.mjs [GIGABYTES]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const SHELL = fileURLToPath(new URL("../../dist/tclsh.js", import.meta.url));
const LINE = "2031-05-17 12:00:00 INFO the router has placed another net of the design, and goes on\n";
const LINES_IN_A_BLOCK = 10_000;
const MOST_MEGABYTES = 200;

/** It keeps a few lines, as a script that searches a log does. */
const READER = `
proc main {} {
    set count 0
    while {[gets stdin line] >= 0} {
        if {[incr count] % 5000 == 0} { lappend kept $line }
    }
    puts $count
}
main`;

const REPORT_USAGE =
  "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";

const block = Buffer.from(LINE.repeat(LINES_IN_A_BLOCK));
const blocks = Math.ceil((Number(process.argv[2] ?? 10) * 1e9) / block.length);
const folder = mkdtempSync(join(tmpdir(), "tclscope-"));
try {
  writeFileSync(join(folder, "reader.tcl"), READER);
  const start = performance.now();
  const shell = spawn(process.execPath, ["--import", REPORT_USAGE, SHELL, "reader.tcl"], { cwd: folder });
  const outputs = Promise.all([text(shell.stdout), text(shell.stderr)]);
  for (let sent = 0; sent < blocks; sent++) if (!shell.stdin.write(block)) await once(shell.stdin, "drain");
  shell.stdin.end();
  const [count, usage] = await outputs;
  if (Number(count) !== blocks * LINES_IN_A_BLOCK) throw new Error(`the shell counted "${count}" lines: ${usage}`);

  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage);
  const gigabytes = ((blocks * block.length) / 1e9).toFixed(1);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const cpuSeconds = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
  const megabytes = Math.round(maxRSS / 1024);
  console.log(`gets on ${gigabytes} GB, ${Number(count)} lines: ${seconds} s, ${cpuSeconds} s of CPU, ${megabytes} MB`);
  if (megabytes >= MOST_MEGABYTES) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
