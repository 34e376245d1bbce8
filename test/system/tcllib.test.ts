// Holds the built-in interpreter against tclsh on Debian's tcllib.
import { execFile } from "node:child_process";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { TCLSH, outputOf } from "../support/real-tcl";
import { temporaryFolder } from "../support/temporary-folder";

const SHELL = resolve("dist/tclsh.js");
const FIXTURES = resolve("test-fixtures/tcllib");

async function linesOf(shell: string, fixture: string, words: string[] = []) {
  const options = { cwd: temporaryFolder(), env: { ...process.env, LC_ALL: "C.UTF-8" } };
  const { stdout } = await promisify(execFile)(shell, [join(FIXTURES, fixture), ...words], options);
  return stdout.trimEnd().split("\n");
}

test("every package that loads in tclsh without compiled code loads", { timeout: 600_000 }, async () => {
  const loaded = (await linesOf(TCLSH[0], "load-packages.tcl")).filter((line) => line.startsWith("loaded "));
  expect(loaded.length).toBeGreaterThan(300);
  const names = loaded.map((line) => line.split(" ")[1]);
  expect(await linesOf(SHELL, "load-packages.tcl", names)).toEqual(loaded);
});

test("cmdline, csv and json give what they give in tclsh", async () => {
  expect(await linesOf(SHELL, "report.tcl")).toEqual(await linesOf(TCLSH[0], "report.tcl"));
});

test("the installed packages are found, with the scripts and the paths that tclsh has", () => {
  const script = `
    catch {package require no-such-package}
    package forget Memchan TclOO
    foreach name [lsort [package names]] {
      foreach version [package versions $name] {puts [list $name $version [package ifneeded $name $version]]}
    }
    puts $auto_path
    puts [tcl::tm::path list]`;
  const found = outputOf([SHELL], script);
  expect(found).toEqual(outputOf(TCLSH, script));
  expect(found.map((line) => line.split(" ")[0])).toEqual(expect.arrayContaining(["tcltest", "msgcat", "http", "csv"]));
});

test.each(["Tk", "Expect"])("the installed %s is refused with the way out", (name) => {
  const [message] = outputOf([SHELL], `catch {package require ${name}} message; puts $message`);
  expect(message).toMatch(/^couldn't load file .* cannot load compiled code; set the launch attribute "runtime"/);
});
