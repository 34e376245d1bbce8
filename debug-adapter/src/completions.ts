// Completion in the Debug Console.
import type { DebugProtocol } from "@vscode/debugprotocol";
import { choicesAfter } from "../../server/src/analysis/running/prompt-completion";
import type { Editor } from "./editor";
import type { StoppedProgram } from "./stopped-program";

export async function complete(
  { text, line, column, frameId }: DebugProtocol.CompletionsArguments,
  program: StoppedProgram,
  editor: Editor,
): Promise<DebugProtocol.CompletionItem[]> {
  const lineText = text.split("\n")[line === undefined ? 0 : editor.readLine(line) - 1] ?? "";
  const before = lineText.slice(0, editor.readColumn(column) - 1);
  const frame = program.stack.handleOf(frameId);
  const { prefix, type, names } = await choicesAfter(before, (kind, start) =>
    program.runtime.names(frame, kind, start),
  );
  // `start` is left out: editors disagree on what it counts from, and without it `length` counts back from the cursor.
  return [...new Set(names)].sort().map((label) => ({ label, type, length: prefix.length }));
}
