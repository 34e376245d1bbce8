// Starts one real VS Code for all the editor's tests, with the packaged extension installed in it.
import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { TestProject } from "vitest/node";
import { startCodeServer } from "../../../scripts/editor/code-server.mjs";
import { packageExtension } from "../../../scripts/editor/package.mjs";
import { descendantsOf, survivorsOf } from "../../support/processes";

declare module "vitest" {
  interface ProvidedContext {
    codeServer: { address: string; password: string; processId: number };
  }
}

const SETTINGS = {
  // So that a terminal's text is in the page.
  "terminal.integrated.gpuAcceleration": "off",
  // So that a test can change the theme through the browser.
  "window.autoDetectColorScheme": true,
  "security.workspace.trust.startupPrompt": "always",
  "breadcrumbs.enabled": false,
  // So that the debugger's buttons cover nothing.
  "debug.toolBarLocation": "commandCenter",
  "workbench.reduceMotion": "on",
  "workbench.tips.enabled": false,
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "editor.cursorBlinking": "solid",
  "editor.minimap.enabled": false,
  // So that a line on the screen reads as it does in the file.
  "editor.inlayHints.enabled": "off",
  "editor.stickyScroll.enabled": false,
  "files.autoSave": "off",
  "git.enabled": false,
};

function kill(id: number): void {
  try {
    process.kill(id, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}

export default async function setup(project: TestProject) {
  const home = mkdtempSync(join(tmpdir(), "tclscope-editor-"));
  mkdirSync(join(home, "tmp"));
  const password = randomUUID();
  const vsix = await packageExtension(join(home, "tclscope.vsix"));
  const environment = { HOME: home, TMPDIR: join(home, "tmp"), TERM: "xterm", SHELL: "/bin/bash" };
  const { address, processId, stop } = await startCodeServer({ home, vsix, password, settings: SETTINGS, environment });
  project.provide("codeServer", { address, password, processId });
  return async () => {
    const started = descendantsOf(processId);
    await stop();
    // A terminal's shell has a process group of its own, and writes its history as it ends.
    for (const { id } of survivorsOf(started)) kill(id);
    while (survivorsOf(started).length > 0) await setTimeout(100);
    rmSync(home, { recursive: true, force: true });
  };
}
