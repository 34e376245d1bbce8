import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { TCLSCOPE } from "../support/language-client.mjs";
import { SHELL, printedBy, runShell } from "../support/shell";

const SHOW_ARGUMENTS = 'puts "$argv0|$argc|$argv|$tcl_interactive"';

describe("a script file", () => {
  test("gets its arguments", () => {
    const run = runShell({ words: ["a b.tcl", "-x", "two words", "é"], files: { "a b.tcl": SHOW_ARGUMENTS } });
    expect(run).toMatchObject({ stdout: "a b.tcl|3|-x {two words} é|0\n", status: 0 });
  });

  test("ends with status 1 and a trace on an error", () => {
    expect(runShell({ words: ["bad.tcl"], files: { "bad.tcl": "puts a\nerror oops" } })).toMatchObject({
      stdout: "a\n",
      stderr: 'oops\n    while executing\n"error oops"\n    (file "bad.tcl" line 2)\n',
      status: 1,
    });
  });

  test("keeps a standard channel that a child closes before the script has used any", () => {
    const files = { "main.tcl": "[interp create] eval {close stdout}; puts open" };
    expect(runShell({ words: ["main.tcl"], files })).toMatchObject({ stdout: "open\n", status: 0 });
  });

  test("that is missing is named", () => {
    const stderr = 'couldn\'t read file "gone.tcl": no such file or directory\n';
    expect(runShell({ words: ["gone.tcl"] })).toMatchObject({ stderr, status: 1 });
  });

  test("has all its channels flushed by exit, also one that does not block", () => {
    const script = `
      puts [open log w] logged
      fconfigure stdout -blocking 0 -buffering full
      puts -nonewline [string repeat x 1000000]
      exit 7`;
    const run = runShell({ words: ["main.tcl"], files: { "main.tcl": script } });
    expect([run.status, run.stdout.length, readFileSync(join(run.folder, "log"), "utf8")]).toEqual([
      7,
      1e6,
      "logged\n",
    ]);
  });

  test("has its transforms flushed by exit", () => {
    const script = `
      zlib push gzip [open packed wb]
      puts -nonewline [lindex [chan names file*] 0] text
      proc holding {method handle {bytes ""}} {
        switch $method {
          initialize { return {initialize finalize write flush} }
          write { append ::held $bytes; return }
          flush { return <$::held> }
        }
      }
      puts -nonewline [chan push stdout holding] held`;
    const run = runShell({ words: ["main.tcl"], files: { "main.tcl": script } });
    expect([run.stdout, String(gunzipSync(readFileSync(join(run.folder, "packed"))))]).toEqual(["<held>", "text"]);
  });

  test("ends through its own exit command", () => {
    expect(printedBy("rename exit {}; proc exit {status} { puts bye$status }")).toBe("bye0\n");
  });

  test("may nest 100,000 calls", () => {
    const script = "interp recursionlimit {} 300000; proc down {n} { expr {$n ? [down [incr n -1]] + 1 : 0} }";
    expect(printedBy(`${script}; puts [down 100000]`)).toBe("100000\n");
  });

  test("can start the shell with no node on the path", () => {
    const script = "set env(PATH) /nowhere; puts [exec [info nameofexecutable] << {puts inner}]";
    expect(printedBy(script)).toBe("inner\n");
  });
});

describe("decoding a script", () => {
  const UTF_16 = Buffer.from("\ufeffputs é\r\n", "utf16le");

  test("drops a byte-order mark, carriage returns and all after Ctrl-Z", () => {
    expect(printedBy("\ufeffputs [string length {a\r\nb}]\r\n\x1a{")).toBe("3\n");
  });

  test("follows -encoding", () => {
    expect(runShell({ words: ["-encoding", "unicode", "a.tcl"], files: { "a.tcl": UTF_16 } })).toMatchObject({
      stdout: "é\n",
      stderr: "",
    });
  });

  test.each([
    [UTF_16, "C.UTF-8", "is UTF-16 but is read as utf-8: save it as UTF-8, or give -encoding unicode"],
    [UTF_16.subarray(2), "C.UTF-8", "is UTF-16 but is read as utf-8"],
    [Buffer.from(UTF_16).swap16(), "C.UTF-8", "is UTF-16 (big-endian) but is read as utf-8"],
    [Buffer.from("\ufeffputs é"), "C", "starts with a UTF-8 byte-order mark but is read as iso8859-1"],
  ])("names the cause where it garbles the text (%#)", (bytes, LANG, cause) => {
    const { stderr, status } = runShell({ words: ["a.tcl"], files: { "a.tcl": bytes }, env: { LANG } });
    expect(stderr).toContain(`tclscope: file "a.tcl" ${cause}`);
    expect(status).toBe(1);
  });

  test("keeps bytes as they are in the C locale, also on their way to a child", () => {
    expect(printedBy("puts [string length é][exec echo é]", { env: { LANG: "C" } })).toBe("2é\n");
  });
});

describe("commands from standard input", () => {
  test("go on after an error, share the input with the script, and drop an unfinished command", () => {
    const input = `error oops\nif 1 {\nputs [gets stdin]\n}\nfor gets\n${SHOW_ARGUMENTS}\nputs {never`;
    expect(runShell({ words: ["-v"], input })).toMatchObject({
      stdout: `for gets\n${SHELL}|1|-v|0\n`,
      stderr: "oops\n",
      status: 0,
    });
  });

  test("leave errorInfo also for a code that nothing takes", () => {
    const stdout = 'invoked "break" outside of a loop\n    while executing\n"if 1 break"\n';
    expect(runShell({ input: "if 1 break\nputs $errorInfo\n" })).toMatchObject({ stdout });
  });

  test("end when one closes the input, and keep the trace of a prompt that fails", () => {
    const input = "set tcl_prompt1 {error oops}; set tcl_interactive 1\nputs $errorInfo; close stdin\n";
    const stdout = '1\n% oops\n    while executing\n"error oops"\n    (script that generates prompt)\n';
    expect(runShell({ input })).toMatchObject({ stdout, stderr: "oops\n" });
  });

  test("get prompts and results when interactive", () => {
    const files = { ".tclshrc": "set tcl_interactive 1; set tcl_prompt2 {puts -nonewline {> }}" };
    const input = "expr {1 +\n1}\nset tcl_prompt1 {puts -nonewline {$ }}; list\nexit 3\n";
    expect(runShell({ files, input })).toMatchObject({ stdout: "% > 2\n% $ ", status: 3 });
  });
});

describe("a fault that is not the script's", () => {
  /** Runs a script with JavaScript that both threads load first. */
  function runWithFault(fault: string, script: string) {
    const files = { "fault.cjs": `const threads = require("node:worker_threads"); ${fault}`, "main.tcl": script };
    return runShell({ command: [process.execPath, "--require", "./fault.cjs", SHELL], words: ["main.tcl"], files });
  }

  test("names an unknown tier", () => {
    expect(runShell({ input: "puts ran", env: { TCLSCOPE_TIER: "fast" } })).toMatchObject({
      stdout: "",
      stderr: 'tclscope: bad TCLSCOPE_TIER "fast": must be auto, compiled, or tree\n',
      status: 1,
    });
  });

  test("names a working directory that is gone", () => {
    const command = ["sh", "-c", 'mkdir gone && cd gone && rmdir ../gone && exec "$@"', "sh", process.execPath, SHELL];
    const stderr = "tclscope: the working directory no longer exists: change to another one\n";
    expect(runShell({ command })).toMatchObject({ stderr, status: 1 });
  });

  test.each(["split [string repeat a 120000000] {}", "binary format a600000000 a"])(
    "is not raised by a value too large for JavaScript: %s",
    (script) => expect(printedBy(`catch {${script}}; puts $errorCode`)).toBe("TCL MEMORY\n"),
  );

  test("in writing the error is reported without a stack, and buffered output is kept", () => {
    const fault = `
      const fs = require("node:fs");
      const { writeSync } = fs;
      if (!threads.isMainThread) fs.writeSync = (descriptor, ...rest) => {
        if (descriptor === 2) throw new TypeError("planted");
        return writeSync(descriptor, ...rest);
      };`;
    expect(runWithFault(fault, "puts -nonewline kept; error oops")).toMatchObject({
      stdout: "kept",
      stderr: "tclscope: internal error: planted\n",
      status: 1,
    });
  });

  test.each([
    ["if (!threads.isMainThread) process.exit(0)", "internal error: the interpreter's thread ended before its program"],
    ["if (threads.isMainThread) setImmediate(() => { throw new Error('planted'); })", "internal error: planted"],
    [
      "threads.Worker = function () { throw Object.assign(new Error('EAGAIN'), { code: 'ERR_WORKER_INIT_FAILED' }); }",
      "the interpreter's thread could not start (EAGAIN): the limit on memory or on processes may be too low",
    ],
  ])("gives one line and status 1: %s", (fault, reason) => {
    expect(runWithFault(fault, "after 60000")).toMatchObject({ stderr: `tclscope: ${reason}\n`, status: 1 });
  });
});

describe("tclscope run", () => {
  const command = [process.execPath, TCLSCOPE, "run"];

  test("runs a file", () => {
    const run = runShell({ command, words: ["a.tcl", "--help"], files: { "a.tcl": `${SHOW_ARGUMENTS}; exit 5` } });
    expect(run).toMatchObject({ stdout: "a.tcl|1|--help|0\n", status: 5 });
  });

  test("needs one", () => {
    expect(runShell({ command })).toMatchObject({ stderr: expect.stringContaining("no file given"), status: 2 });
  });
});
