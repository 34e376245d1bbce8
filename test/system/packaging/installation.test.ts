import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../support/temporary-folder";
import { copyOfCheckout, copyWithDependencies, run } from "./checkout";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

function expectWorkingCommands(specifier: string): void {
  const project = temporaryFolder({
    "package.json": "{}",
    "double.tcl": "puts [expr {[lindex $argv 0] * 2}]\n",
    "nested.tcl": "puts [exec [info nameofexecutable] double.tcl 4]\n",
  });
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", specifier);
  const command = (name: string, ...rest: string[]) => run(project, join(project, "node_modules/.bin", name), ...rest);
  expect(command("tclscope", "--version")).toBe(`${manifest.version}\n`);
  expect(command("tclscope", "run", "double.tcl", "21")).toBe("42\n");
  expect(JSON.parse(command("tclscope", "check", "--format", "json", "double.tcl"))).toEqual([]);
  expect(command("tclscope-sh", "nested.tcl")).toBe("8\n");
}

test("the archive from `npm pack` installs both commands", () => {
  const copy = copyWithDependencies();
  run(copy, "npm", "pack");
  expectWorkingCommands(join(copy, `tclscope-${manifest.version}.tgz`));
});

test("a git URL installs both commands", { timeout: 400_000 }, () => {
  const copy = copyOfCheckout();
  const settings = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  run(copy, "git", "init");
  run(copy, "git", "add", ".");
  run(copy, "git", ...settings, "commit", "--message", "Copy");
  expectWorkingCommands(`git+${pathToFileURL(copy).href}`);
});

test("`npm run package` writes a .vsix under 3 MB, with all that the manifest names", () => {
  const copy = copyWithDependencies();
  run(copy, "npm", "run", "package");
  expect(statSync(join(copy, "tclscope.vsix")).size).toBeLessThan(3_000_000);
  run(copy, "unzip", "-q", "tclscope.vsix", "-d", "unpacked");
  const read = (name: string) => readFileSync(join(copy, "unpacked/extension", name), "utf8");
  const named = JSON.stringify(manifest.contributes).match(/(?<=")[\w./-]+\/[\w.-]+\.(json|svg|md)(?=")/g);
  for (const name of [...named, manifest.main, manifest.icon]) expect(read(name), name).not.toBe("");
  expect(read("LICENSE.txt")).toBe(readFileSync("LICENSE", "utf8"));
  expect(read("dist/THIRD-PARTY-NOTICES.txt")).toMatch(/^vscode-languageclient \S+ \(MIT\)\n\nCopyright/m);
});
