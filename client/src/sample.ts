import { cp } from "node:fs/promises";
import { join } from "node:path";
import { Uri, ViewColumn, window, type ExtensionContext } from "vscode";

/** Opens a copy of the sample program, which the user may change. Changes are kept for the next time. */
export async function openSample(context: ExtensionContext): Promise<void> {
  const copy = join(context.globalStorageUri.fsPath, "sample");
  await cp(context.asAbsolutePath("test-fixtures/sample"), copy, { recursive: true, force: false });
  const isBesideWalkthrough = window.activeTextEditor === undefined && window.tabGroups.activeTabGroup.tabs.length > 0;
  const viewColumn = isBesideWalkthrough ? ViewColumn.Beside : ViewColumn.Active;
  await window.showTextDocument(Uri.file(join(copy, "invoice.tcl")), { viewColumn, preview: false });
}
