// A bad request fails by itself, but a bad notification would leave its mark on all that follows. So it is dropped.
import { Message, Range } from "vscode-languageserver/node";
import { URI } from "vscode-uri";

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);

function objectWith(fields: Record<string, Check>): Check {
  return (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(fields).every(([name, check]) => check(Reflect.get(value, name)));
}

function isUri(value: unknown): boolean {
  try {
    return typeof value === "string" && URI.parse(value).scheme !== "";
  } catch {
    return false;
  }
}

const hasUri = objectWith({ uri: isUri });
const isChange = objectWith({ text: isText, range: (range) => range === undefined || Range.is(range) });

const CHECKS = new Map<string, Check>([
  ["textDocument/didOpen", objectWith({ textDocument: objectWith({ uri: isUri, text: isText }) })],
  ["textDocument/didChange", objectWith({ textDocument: hasUri, contentChanges: listOf(isChange) })],
  ["textDocument/didClose", objectWith({ textDocument: hasUri })],
  ["workspace/didChangeWatchedFiles", objectWith({ changes: listOf(hasUri) })],
  [
    "workspace/didChangeWorkspaceFolders",
    objectWith({ event: objectWith({ added: listOf(hasUri), removed: listOf(hasUri) }) }),
  ],
]);

/** What is wrong with the message, if it is a notification that must not be acted on. */
export function faultOfNotification(message: Message): string | undefined {
  if (!Message.isNotification(message) || CHECKS.get(message.method)?.(message.params) !== false) return undefined;
  return `Ignored ${message.method}: its parameters are not as the protocol has them.`;
}
