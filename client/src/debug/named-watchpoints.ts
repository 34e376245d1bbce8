// Watchpoints on variables that the Variables view cannot offer, because they do not exist yet.
import type { DebugProtocol } from "@vscode/debugprotocol";
import { DebugStackFrame, debug, window } from "vscode";
import { withoutLinks } from "../text";
import { askForVariable } from "../variable-name";

type NamedWatchpoint = DebugProtocol.Breakpoint & { description: string };

const ACCESS_CHOICES = [
  { label: "Break on value change", accessType: "write" },
  { label: "Break on value read", accessType: "read" },
  { label: "Break on any access", accessType: "readWrite" },
];

export async function watchByName(): Promise<void> {
  const item = debug.activeStackItem;
  if (!(item instanceof DebugStackFrame)) {
    void window.showErrorMessage("Pause the program first: a variable's name is looked up in the selected frame.");
    return;
  }
  const name = await askForVariable("Break on a Variable", "Its name in the selected frame.");
  const choice = name ? await window.showQuickPick(ACCESS_CHOICES) : undefined;
  if (choice === undefined) return;
  const request = { name, frameId: item.frameId, accessType: choice.accessType };
  const { verified, message, description }: NamedWatchpoint = await item.session.customRequest(
    "tclscope/watch",
    request,
  );
  // The Breakpoints view cannot list it.
  if (verified) debug.activeDebugConsole.appendLine(`Watching ${description}.`);
  else void window.showErrorMessage(withoutLinks(`Cannot watch ${description}: ${message}`));
}

export async function unwatchByName(): Promise<void> {
  await debug.activeDebugSession?.customRequest("tclscope/unwatch", {});
}
