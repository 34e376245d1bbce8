// npm's `prepare` step, which builds dist/.
//
// To install from a git URL, npm clones into its cache and runs `npm install` there. With --global it passes that option
// on, so the clone gets no build tools, and is itself linked to from where the package is about to be unpacked.
import { execSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

const isGlobalGitInstall = process.env.npm_config_global === "true" && basename(process.cwd()).startsWith("git-clone");

function installBuildTools() {
  if (existsSync("node_modules/esbuild")) return;
  execSync("npm ci --global=false --include=dev --ignore-scripts --no-audit", { stdio: "inherit" });
}

/** The package would be unpacked through the link, and be deleted with the clone. */
function undoLinkToClone() {
  const installed = join(execSync("npm root --global", { encoding: "utf8" }).trim(), process.env.npm_package_name);
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || realpathSync(installed) !== realpathSync(".")) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (isGlobalGitInstall) {
  installBuildTools();
  undoLinkToClone();
}
await import("./build.mjs");
