import { dirname } from "node:path";
import { TextDocuments, type Connection, type InitializeParams } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { isInside, loadProjectSettings } from "../analysis/settings/project";
import type { Settings } from "../analysis/settings/settings";

/** What the server knows of its client: the folders, the open documents and the settings. */
export class Session {
  readonly documents = new TextDocuments(TextDocument);
  clientCapabilities: InitializeParams["capabilities"] = {};
  private folders: string[] = [];

  constructor(connection: Connection) {
    this.documents.listen(connection);
  }

  initialize({ workspaceFolders, rootUri, capabilities }: InitializeParams): void {
    this.clientCapabilities = capabilities;
    const uris = workspaceFolders?.map((folder) => folder.uri) ?? (rootUri ? [rootUri] : []);
    this.folders = uris.map((uri) => URI.parse(uri).fsPath);
  }

  /** The path of the innermost workspace folder that holds the document. */
  folderOf(uri: string): string | undefined {
    const holders = this.folders.filter((folder) => isInside(folder, URI.parse(uri).fsPath));
    return holders.sort((first, second) => second.length - first.length)[0];
  }

  settingsFor(uri: string): Settings {
    return loadProjectSettings(dirname(URI.parse(uri).fsPath)).settings;
  }
}
