// `npm start`: opens the sample workspace in VS Code, with the extension as it is built in dist/.
import { randomBytes } from "node:crypto";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import spawn from "cross-spawn";
import { startCodeServer } from "./editor/code-server.mjs";
import { ROOT, packageExtension } from "./editor/package.mjs";

const HOME = join(ROOT, ".cache/start");
/** A copy, so that trying things out leaves the checkout clean. */
const WORKSPACE = join(HOME, "sample");
const PROGRAM = join(WORKSPACE, "invoice.tcl");

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

/** Gives false if there is no `code` on the PATH. */
function openInDesktopEditor() {
  const options = [`--extensionDevelopmentPath=${ROOT}`, "--new-window", WORKSPACE, PROGRAM];
  const { error, status } = spawn.sync("code", options, { stdio: "inherit" });
  if (error?.code === "ENOENT") return false;
  if (status !== 0) fail(`\`code\` did not open the sample: ${error?.message ?? `it ended with status ${status}`}`);
  return true;
}

async function openInBrowser() {
  const password = randomBytes(12).toString("base64url");
  const vsix = await packageExtension(join(HOME, "tclscope.vsix"));
  const { address, exited } = await startCodeServer({ home: HOME, vsix, password });
  const url = new URL(address);
  const program = `vscode-remote://${url.host}${pathToFileURL(PROGRAM).pathname}`;
  url.searchParams.set("folder", WORKSPACE);
  url.searchParams.set("payload", JSON.stringify([["openFile", program]]));
  console.log(`\nOpen      ${url}\nPassword  ${password}\n\nTrust the folder when asked. Ctrl+C ends the editor.`);
  if (process.env.DISPLAY || process.env.WAYLAND_DISPLAY) {
    // Without xdg-open, the address above serves.
    spawn("xdg-open", [url.href], { stdio: "ignore", detached: true })
      .on("error", () => {})
      .unref();
  }
  await exited;
  fail(`code-server has ended. Its logs are in ${join(HOME, "data")}.`);
}

cpSync(join(ROOT, "test-fixtures/sample"), WORKSPACE, { recursive: true, force: false });
if (!openInDesktopEditor()) {
  if (process.platform === "linux") await openInBrowser();
  else fail("`code` is not on the PATH. Install VS Code, and there run: Shell Command: Install 'code' command in PATH");
}
