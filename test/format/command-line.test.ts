import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { TCLSCOPE } from "../support/language-client.mjs";
import { temporaryFolder } from "../support/temporary-folder";
import { runUnprivileged } from "../support/unprivileged";

const UNTIDY = "if 1 {\r\nputs  café\n}";
const TIDY = "if 1 {\r\n    puts café\n}";

function fmt(cwd: string, argumentList: string[], input?: string) {
  return spawnSync(process.execPath, [TCLSCOPE, "fmt", ...argumentList], { cwd, input, encoding: "utf8" });
}

const read = (root: string, name: string) => readFileSync(join(root, name), "utf8");

test("keeps the encoding, the byte-order mark and the data after Ctrl-Z", () => {
  const encoders: Record<string, (text: string) => Buffer> = {
    "a [b] $c é.tcl": (text) => Buffer.from(`\ufeff${text}`),
    "latin.tcl": (text) => Buffer.from(text, "latin1"),
    "little.tcl": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "big.tcl": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "kit.tcl": (text) => Buffer.concat([Buffer.from(text), Buffer.from([0x1a, 0xff, 32, 32, 0, 123])]),
  };
  const entries = Object.entries(encoders);
  const root = temporaryFolder(Object.fromEntries(entries.map(([name, encode]) => [name, encode(UNTIDY)])));
  expect(fmt(root, ["."])).toMatchObject({ status: 0, stdout: "", stderr: "" });
  for (const [name, encode] of entries) expect(readFileSync(join(root, name)), name).toEqual(encode(TIDY));
});

test("replaces a file in one step, through a link, and keeps its mode", () => {
  const root = temporaryFolder({ "real.tcl": UNTIDY });
  const real = join(root, "real.tcl");
  chmodSync(real, 0o773);
  symlinkSync("real.tcl", join(root, "link.tcl"));
  const before = statSync(real);
  expect(fmt(root, ["link.tcl"]).status).toBe(0);
  expect(read(root, "real.tcl")).toBe(TIDY);
  expect(statSync(real).mode).toBe(before.mode);
  expect(statSync(real).ino).not.toBe(before.ino);
  expect(lstatSync(join(root, "link.tcl")).isSymbolicLink()).toBe(true);
  expect(readdirSync(root)).toEqual(["link.tcl", "real.tcl"]);
});

test("a file that may not be replaced is reported and stays whole", () => {
  const root = temporaryFolder({ "frozen.tcl": UNTIDY, "locked/inner.tcl": UNTIDY, "open.tcl": UNTIDY });
  const modes = { "frozen.tcl": 0o444, "locked/inner.tcl": 0o666, locked: 0o555, "open.tcl": 0o666 };
  for (const [name, mode] of Object.entries(modes)) chmodSync(join(root, name), mode);
  const { status, stderr } = runUnprivileged(root, "fmt", ".");
  chmodSync(join(root, "locked"), 0o755);
  expect(stderr).toBe("frozen.tcl: not written: permission denied\nlocked/inner.tcl: not written: permission denied\n");
  expect(status).toBe(1);
  expect(["frozen.tcl", "locked/inner.tcl", "open.tcl"].map((name) => read(root, name))).toEqual([
    UNTIDY,
    UNTIDY,
    TIDY,
  ]);
  expect(readdirSync(root, { recursive: true })).toHaveLength(4);
});

test("--check lists what would change, and writes nothing", () => {
  const root = temporaryFolder({ "tidy.tcl": TIDY, "untidy.tcl": UNTIDY });
  expect(fmt(root, ["--check", "."])).toMatchObject({ status: 1, stdout: "untidy.tcl\n" });
  expect(read(root, "untidy.tcl")).toBe(UNTIDY);
  expect(fmt(root, ["tidy.tcl", "--check"])).toMatchObject({ status: 0, stdout: "" });
});

test("a file that cannot be formatted is named, and costs only itself", () => {
  const root = temporaryFolder({ "a.tcl": 'a  b\nputs "c', "b.tcl": Buffer.alloc(100, 1), "c.tcl": UNTIDY });
  expect(fmt(root, ["."])).toMatchObject({
    status: 1,
    stderr: 'a.tcl:2:6: not formatted: missing "\nb.tcl: skipped: it is a binary file\n',
  });
  expect([read(root, "a.tcl"), read(root, "c.tcl")]).toEqual(['a  b\nputs "c', TIDY]);
});

test("follows the project's style, stubs and exclusions", () => {
  const root = temporaryFolder({
    "tclscope.json": '{"format": {"indentSize": 2}, "stubs": ["tool.stubs"], "exclude": ["vendor"]}',
    "tool.stubs": "command repeat {count body:loop}",
    "src/a.tcl": "repeat 3 {\na\n}",
    "vendor/b.tcl": UNTIDY,
  });
  expect(fmt(root, ["."]).status).toBe(0);
  expect([read(root, "src/a.tcl"), read(root, "vendor/b.tcl")]).toEqual(["repeat 3 {\n  a\n}", UNTIDY]);
});

test("a mistake in the settings stops the rewriting", () => {
  const root = temporaryFolder({ "tclscope.json": '{"format": {"indentSize": "2"}}', "a.tcl": UNTIDY });
  const { status, stderr } = fmt(root, ["a.tcl"]);
  expect(stderr).toContain('tclscope.json:1:27: "indentSize" must be an integer');
  expect([status, read(root, "a.tcl")]).toEqual([1, UNTIDY]);
});

test("filters standard input, and gives back what it cannot format", () => {
  const root = temporaryFolder();
  expect(fmt(root, ["-"], UNTIDY)).toMatchObject({ status: 0, stdout: TIDY });
  expect(fmt(root, ["-"], "a  {")).toMatchObject({ status: 1, stdout: "a  {" });
});

test.each([
  [[], "no file or folder given"],
  [["--fix", "."], 'unknown option "--fix"'],
  [["--", "--check"], "--check: no such file or folder"],
])("the call %j is wrong", (argumentList, message) => {
  expect(fmt(temporaryFolder(), argumentList)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
