import { startServer } from "../lsp/server";
import { UsageError } from "./usage-error";

/** Options that editors add by themselves. The protocol library acts on the process id. */
const EDITOR_OPTION = /^(--stdio|--clientProcessId(=\d+)?|\d+)$/;

export function lsp(argumentList: string[]): void {
  const stray = argumentList.find((argument) => !EDITOR_OPTION.test(argument));
  if (stray !== undefined) throw new UsageError(`unexpected argument "${stray}"`);
  startServer(process.stdin, process.stdout);
}
