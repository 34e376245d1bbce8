import { window } from "vscode";

/** `$total` is taken as `total`: a watch on a variable that is really named so would silently never fire. */
export async function askForVariable(title: string, kind: string): Promise<string | undefined> {
  const prompt = `${kind} It need not exist yet.`;
  const typed = await window.showInputBox({ title, prompt, placeHolder: "total, ::config(mode)" });
  return typed?.trim().replace(/^\$(?:\{(.*)\}$)?/, "$1");
}
