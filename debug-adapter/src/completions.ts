// Completion in the Debug Console.
import type { DebugProtocol } from "@vscode/debugprotocol";
import { availableNames, catalogFor, classifyCommand } from "../../server/src/catalog";
import type { Handle } from "../../server/src/inspection/types";
import { parseScript } from "../../server/src/syntax/parser";
import type { Editor } from "./editor";
import type { StoppedProgram } from "./stopped-program";

interface Choices {
  prefix: string;
  type: DebugProtocol.CompletionItemType;
  names: string[];
}

export async function complete(
  { text, line, column, frameId }: DebugProtocol.CompletionsArguments,
  program: StoppedProgram,
  editor: Editor,
): Promise<DebugProtocol.CompletionItem[]> {
  const lineText = text.split("\n")[line === undefined ? 0 : editor.readLine(line) - 1] ?? "";
  const before = lineText.slice(0, editor.readColumn(column) - 1);
  const { prefix, type, names } = await choicesAfter(before, program.stack.handleOf(frameId), program);
  // `start` is left out: editors disagree on what it counts from, and without it `length` counts back from the cursor.
  return [...new Set(names)].sort().map((label) => ({ label, type, length: prefix.length }));
}

async function choicesAfter(before: string, frame: Handle | undefined, program: StoppedProgram): Promise<Choices> {
  const variables = async (prefix: string): Promise<Choices> => ({
    prefix,
    type: "variable",
    names: await program.runtime.names(frame, "variable", prefix),
  });
  const reference = /\$\{?([\p{L}\p{N}_:]*)$/u.exec(before);
  if (reference !== null) return variables(reference[1]);

  const commandText = before.slice(innermostCommandStart(before));
  const prefix = /\S*$/.exec(commandText)?.[0] ?? "";
  const words = parseScript(commandText.slice(0, commandText.length - prefix.length)).commands.at(-1)?.words ?? [];
  if (words.length === 0)
    return { prefix, type: "function", names: await program.runtime.names(frame, "command", prefix) };

  const catalog = catalogFor();
  const typed = { ...words[0], literal: undefined };
  const { spec, firstArgument, words: meanings } = classifyCommand(catalog, { words: [...words, typed] }) ?? {};
  const meaning = meanings?.at(-1);
  if (meaning?.role.kind === "variable") return variables(prefix);
  const subcommands = firstArgument === words.length ? spec?.subcommands : undefined;
  const known = prefix.startsWith("-") ? spec?.options : subcommands;
  const names = [...(known ? availableNames(known, catalog.version) : []), ...(meaning?.choices ?? [])];
  return { prefix, type: "keyword", names: names.filter((name) => name.startsWith(prefix)) };
}

/** Where the last command that is still open begins. */
function innermostCommandStart(text: string): number {
  const starts = [0];
  for (const { 0: mark, index } of text.matchAll(/\\.|[[\]{};]/g)) {
    if (mark === "[" || mark === "{") starts.push(index + 1);
    else if (mark === ";") starts[starts.length - 1] = index + 1;
    else if (mark.length === 1 && starts.length > 1) starts.pop();
  }
  return starts[starts.length - 1];
}
