import { commands, window, workspace } from "vscode";

export const UNTRUSTED_MESSAGE = "Tclscope runs no Tcl in a workspace that you have not trusted.";

/** Whether code may run. If not, it tells the user why, and where to change that. */
export function checkTrust(): boolean {
  if (workspace.isTrusted) return true;
  void window.showWarningMessage(UNTRUSTED_MESSAGE, "Manage Workspace Trust").then((choice) => {
    if (choice !== undefined) void commands.executeCommand("workbench.trust.manage");
  });
  return false;
}
