import type { LanguageClient } from "vscode-languageclient/node";
import type { SourceRequests } from "../../server/src/lsp/evaluation/protocol";

/** Asks the server about the text of a document. */
export function askServer<Method extends keyof SourceRequests>(
  client: LanguageClient,
  method: Method,
  parameters: SourceRequests[Method][0],
): Promise<SourceRequests[Method][1]> {
  return client.sendRequest(method, parameters);
}
