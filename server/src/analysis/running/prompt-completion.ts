// Completion at a prompt, where the names come from a running program.
import { availableNames, catalogFor, classifyCommand } from "../../catalog";
import { parseScript } from "../../syntax/parser";

export interface Choices {
  /** The end of the text, which each name replaces. */
  prefix: string;
  type: "variable" | "function" | "keyword";
  names: string[];
}

export type NameSource = (kind: "command" | "variable", prefix: string) => Promise<string[]>;

/** `before` is the text up to the cursor. */
export async function choicesAfter(before: string, namesInProgram: NameSource): Promise<Choices> {
  const variables = async (prefix: string): Promise<Choices> => ({
    prefix,
    type: "variable",
    names: await namesInProgram("variable", prefix),
  });
  const reference = /\$\{?([\p{L}\p{N}_:]*)$/u.exec(before);
  if (reference !== null) return variables(reference[1]);

  const commandText = before.slice(innermostCommandStart(before));
  const prefix = /\S*$/.exec(commandText)?.[0] ?? "";
  const words = parseScript(commandText.slice(0, commandText.length - prefix.length)).commands.at(-1)?.words ?? [];
  if (words.length === 0) return { prefix, type: "function", names: await namesInProgram("command", prefix) };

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
  for (const { 0: mark, index } of text.matchAll(/\\.|[[\]{};\n]/gs)) {
    if (mark === "[" || mark === "{") starts.push(index + 1);
    else if (mark === ";" || mark === "\n") starts[starts.length - 1] = index + 1;
    else if (mark.length === 1 && starts.length > 1) starts.pop();
  }
  return starts[starts.length - 1];
}
