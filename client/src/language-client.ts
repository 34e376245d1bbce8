import { workspace, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { COMMAND_LINE, TCL_DOCUMENTS } from "./installation";
import { UNTRUSTED_MESSAGE } from "./trust";

/** The client of `tclscope lsp`, which runs on the editor's own Node. */
export function createLanguageClient(context: ExtensionContext): LanguageClient {
  const server = { module: context.asAbsolutePath(COMMAND_LINE), args: ["lsp"], transport: TransportKind.stdio };
  const client = new LanguageClient("tclscope", "Tclscope", server, {
    documentSelector: TCL_DOCUMENTS,
    synchronize: { configurationSection: "tclscope" },
    middleware: {
      // The server runs Tcl only for its commands, so this one gate holds whoever sends them, other extensions too.
      sendRequest: (type, parameters, token, next) => {
        const method = typeof type === "string" ? type : type.method;
        const isRefused = method === "workspace/executeCommand" && !workspace.isTrusted;
        return isRefused ? Promise.reject(new Error(UNTRUSTED_MESSAGE)) : next(type, parameters, token);
      },
    },
  });
  client.registerFeature({
    fillClientCapabilities: (capabilities) => {
      capabilities.experimental = { ...capabilities.experimental, tclscopeConsole: true };
    },
    initialize: () => {},
    getState: () => ({ kind: "static" }),
    clear: () => {},
  });
  return client;
}
