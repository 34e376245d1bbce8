import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { descendantsOf, survivorsOf } from "../../support/processes";
import { writeFiles } from "../../support/temporary-folder";
import { debugViews } from "./debug-views";
import { eventually, useWorkbench } from "./workbench";

const editor = useWorkbench("stranger", {
  trusted: false,
  prepare(root) {
    writeFiles(root, {
      "mark.tcl": "close [open ran-script w]\nproc broken {} { expr {1 +} }\n",
      "spin.tcl": "exec sleep 1000 &\nputs spinning\nwhile 1 {}\n",
      "runtime.sh": `#!/bin/sh\ntouch "$(dirname "$0")/ran-runtime"\nexec tclsh8.6 "$@"\n`,
      ".vscode/settings.json": JSON.stringify({ "tclscope.debug.runtime": join(root, "runtime.sh") }),
    });
    chmodSync(join(root, "runtime.sh"), 0o755);
  },
});

const session = debugViews(editor);

const marks = () => ["ran-script", "ran-runtime"].filter((name) => existsSync(join(editor.root, name)));

test("before trust, editing works, and neither the files nor the settings start anything", async () => {
  await editor.open("mark.tcl");
  await editor.page.locator(".squiggly-error").first().waitFor({ state: "attached" });
  await editor.page.locator(".statusbar-item", { hasText: "Tcl: restricted" }).waitFor();
  const refusal = editor.page
    .locator(".notifications-toasts")
    .getByText("runs no Tcl in a workspace that you have not trusted");
  for (const title of ["Evaluate Selection or Command", "Open Console", "Run File with Coverage", "Debug File"]) {
    await editor.command(`Tcl: ${title}`);
    await refusal.waitFor();
    await editor.command("Notifications: Clear All Notifications");
    await refusal.waitFor({ state: "hidden" });
  }
  await editor.command("Live Tcl: Focus on Variables View");
  await editor.screenshot("untrusted");
  await editor.press("F5");
  await editor.page.getByRole("button", { name: "Cancel" }).click();
  expect(marks()).toEqual([]);
});

test("after trust, the same settings choose the runtime", async () => {
  await editor.open("mark.tcl");
  await editor.press("F5");
  await editor.page.getByRole("button", { name: /^Trust (Folder|Workspace) & Continue/ }).click();
  await editor.page.locator(".statusbar-item", { hasText: "Tcl: not started" }).waitFor();
  await eventually(marks).toEqual(["ran-script", "ran-runtime"]);
  await session.sessionEnded();
});

test("killing the editor's extension host leaves no interpreter, and nothing that one has started", async () => {
  writeFiles(editor.root, { ".vscode/settings.json": "{}" });
  await editor.open("spin.tcl");
  await editor.command("Tcl: Evaluate File");
  await eventually(() => editor.terminalLines()).toContain("spinning");
  await editor.command("Tcl: Debug File");
  await eventually(session.consoleLines).toContainEqual(expect.stringContaining("spinning"));

  const hosts = descendantsOf(inject("codeServer").processId).filter(({ commandLine }) =>
    commandLine.includes("--type=extensionHost"),
  );
  const host = hosts.find(({ id }) => descendantsOf(id).some(({ commandLine }) => commandLine === "sleep 1000"));
  const started = descendantsOf(host.id);
  expect(started.filter(({ commandLine }) => commandLine === "sleep 1000")).toHaveLength(2);
  process.kill(host.id, "SIGKILL");
  await eventually(() => survivorsOf(started)).toEqual([]);
});
