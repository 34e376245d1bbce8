// Starts code-server on loopback, with an extension installed and all of its state in one folder.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { installCodeServer } from "./install-code-server.mjs";

const TETHER = fileURLToPath(new URL("tether.mjs", import.meta.url));

/** Keeps the editor off the network, and its greetings out of the way. */
const QUIET_SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "workbench.enableExperiments": false,
  "json.schemaDownload.enable": false,
  "chat.disableAIFeatures": true,
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "remote.autoForwardPorts": false,
};

/** Settings that the user has changed since an earlier start stay as they are. */
function writeFirstSettings(home, settings) {
  const path = join(home, "data/User/settings.json");
  mkdirSync(join(home, "data/User"), { recursive: true });
  if (!existsSync(path)) writeFileSync(path, JSON.stringify({ ...QUIET_SETTINGS, ...settings }, null, 2));
}

function waitForAddress(server) {
  return new Promise((resolve, reject) => {
    let log = "";
    const read = (chunk) => {
      log = (log + chunk).slice(-10_000);
      const address = /listening on (http:\S+)/.exec(log)?.[1];
      if (address !== undefined) resolve(address);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.on("error", reject);
    server.on("exit", () => reject(new Error(`code-server ended before it listened:\n${log}`)));
  });
}

/** Gives `{ address, processId, exited, stop }`. The server asks for `password`, and ends with this process. */
export async function startCodeServer({ home, vsix, password, settings = {}, environment = {} }) {
  const { node, entry } = installCodeServer();
  writeFirstSettings(home, settings);
  const extensions = join(home, "extensions");
  const common = [entry, "--config", join(home, "config.yaml"), "--user-data-dir", join(home, "data")];
  common.push("--extensions-dir", extensions, "--disable-telemetry", "--disable-update-check");
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}", PASSWORD: password, ...environment };
  // Each of these would override an option given here.
  for (const name of ["HASHED_PASSWORD", "PORT", "CODE_SERVER_HOST", "VSCODE_IPC_HOOK_CLI"]) delete env[name];

  rmSync(extensions, { recursive: true, force: true });
  execFileSync(node, [...common, "--install-extension", vsix], { env, stdio: "pipe" });
  const serving = ["--bind-addr", "127.0.0.1:0", "--auth", "password", "--disable-proxy"];
  const server = spawn(process.execPath, [TETHER, node, ...common, ...serving], { env, detached: true });
  const exited = once(server, "exit");
  return {
    address: await waitForAddress(server),
    processId: server.pid,
    exited,
    async stop() {
      server.stdin.end();
      await exited;
    },
  };
}
