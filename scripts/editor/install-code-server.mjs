// Installs code-server, which is VS Code's workbench and extension host shown in a browser, into .cache/.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const CODE_SERVER_VERSION = "4.139.1";
/** code-server needs a newer Node than the project does, so it gets one of its own. */
const NODE_VERSION = "24.21.0";
const NODE_PACKAGE = `node-linux-${process.arch}`;

export const FOLDER = fileURLToPath(new URL(`../../.cache/code-server-${CODE_SERVER_VERSION}`, import.meta.url));
const NODE_FOLDER = join(FOLDER, "node_modules", NODE_PACKAGE);
const WORKBENCH_FOLDER = join(FOLDER, "node_modules/code-server/lib/vscode");
/** Written last, so that an interrupted installation is begun again. */
const COMPLETE_MARK = join(FOLDER, "complete");

function npmInstall(folder, options) {
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error", ...options], {
    cwd: folder,
    stdio: ["ignore", "inherit", "inherit"],
    env: { ...process.env, PATH: join(NODE_FOLDER, "bin") + delimiter + process.env.PATH },
  });
}

function install() {
  console.log(`Installing code-server ${CODE_SERVER_VERSION} into ${FOLDER} (once; about 800 MB)`);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, "package.json"), JSON.stringify({ private: true }));
  npmInstall(FOLDER, ["--save-exact", `${NODE_PACKAGE}@${NODE_VERSION}`, `code-server@${CODE_SERVER_VERSION}`]);
  npmInstall(WORKBENCH_FOLDER, ["--omit=dev"]);
  npmInstall(join(WORKBENCH_FOLDER, "extensions"), ["--omit=dev"]);
  writeFileSync(COMPLETE_MARK, "");
}

/** Installs code-server unless it is there, and gives the program and the script that start it. */
export function installCodeServer() {
  if (!existsSync(COMPLETE_MARK)) install();
  return { node: join(NODE_FOLDER, "bin/node"), entry: join(FOLDER, "node_modules/code-server/out/node/entry.js") };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) installCodeServer();
