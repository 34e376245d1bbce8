// `npm start`: opens the sample workspace in VS Code, with the extension as it is built in dist/.
import { spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { cpSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { startCodeServer } from "./editor/code-server.mjs";
import { ROOT, packageExtension } from "./editor/package.mjs";

const HOME = join(ROOT, ".cache/start");
/** A copy, so that trying things out leaves the checkout clean. */
const WORKSPACE = join(HOME, "sample");
const PROGRAM = join(WORKSPACE, "invoice.tcl");

function findOnPath(name) {
  const candidates = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));
  return candidates.find((path) => existsSync(path));
}

function openInDesktopEditor(code) {
  const options = [`--extensionDevelopmentPath=${join(ROOT, ".")}`, "--new-window", WORKSPACE, PROGRAM];
  // On Windows `code` is a batch file, which only the shell can start. No path there can hold a double quote.
  const result =
    process.platform === "win32"
      ? spawnSync([code, ...options].map((word) => `"${word}"`).join(" "), { shell: true, stdio: "inherit" })
      : spawnSync(code, options, { stdio: "inherit" });
  if (result.error !== undefined) console.error(`Cannot start ${code}: ${result.error.message}`);
  process.exitCode = result.status ?? 1;
}

async function openInBrowser() {
  const password = randomBytes(12).toString("base64url");
  const vsix = await packageExtension(join(HOME, "tclscope.vsix"));
  const { address } = await startCodeServer({ home: HOME, vsix, password });
  const url = new URL(address);
  url.searchParams.set("folder", WORKSPACE);
  url.searchParams.set("payload", JSON.stringify([["openFile", `vscode-remote://${url.host}${encodeURI(PROGRAM)}`]]));
  console.log(`\nOpen      ${url}\nPassword  ${password}\n\nTrust the folder when asked. Ctrl+C ends the editor.`);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit());
  const opener = findOnPath("xdg-open");
  const hasDesktop = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (opener !== undefined && hasDesktop) spawn(opener, [url.href], { stdio: "ignore", detached: true }).unref();
}

cpSync(join(ROOT, "test-fixtures/sample"), WORKSPACE, { recursive: true, force: false });
const code = findOnPath(process.platform === "win32" ? "code.cmd" : "code");
if (code !== undefined) {
  openInDesktopEditor(code);
} else if (process.platform === "linux") {
  await openInBrowser();
} else {
  console.error(
    "`code` is not on the PATH. Install VS Code, and there run: Shell Command: Install 'code' command in PATH",
  );
  process.exitCode = 1;
}
