// A real LSP client for tests and benchmarks: it starts `tclscope lsp` from dist/ and talks to it over stdio.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { StreamMessageReader, StreamMessageWriter, createMessageConnection } from "vscode-languageserver/node";

export const TCLSCOPE = fileURLToPath(new URL("../../dist/tclscope.js", import.meta.url));

const CAPABILITIES = {
  window: { workDoneProgress: true },
  workspace: { configuration: true, workspaceFolders: true, didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: {
    publishDiagnostics: { versionSupport: true },
    hover: { contentFormat: ["markdown"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

export class LanguageClient {
  /** Every notification from the server so far, as `{ method, params }`. */
  notifications = [];
  #waiters = new Set();
  #versions = new Map();

  /** Starts a server on the folder `root`, if given. `settings` is the editor's `tclscope` section. */
  static async start({ root, settings = {}, capabilities = CAPABILITIES, env = {}, program = TCLSCOPE } = {}) {
    const client = new LanguageClient(root, settings, env, program);
    const rootUri = root === undefined ? null : pathToFileURL(root).href;
    const workspaceFolders = rootUri === null ? null : [{ uri: rootUri, name: "root" }];
    const result = await client.request("initialize", {
      processId: process.pid,
      rootUri,
      workspaceFolders,
      capabilities,
    });
    client.capabilities = result.capabilities;
    await client.notify("initialized", {});
    return client;
  }

  constructor(root, settings, env, program = TCLSCOPE) {
    this.root = root;
    this.settings = settings;
    this.process = spawn(process.execPath, [program, "lsp"], {
      stdio: ["pipe", "pipe", "inherit"],
      env: { ...process.env, ...env },
    });
    this.exited = once(this.process, "exit");
    const { stdin, stdout } = this.process;
    this.connection = createMessageConnection(new StreamMessageReader(stdout), new StreamMessageWriter(stdin));
    this.connection.onRequest((method, params) =>
      method === "workspace/configuration" ? params.items.map(() => this.settings) : null,
    );
    this.connection.onNotification((method, params) => this.#record(method, params));
    this.connection.onUnhandledProgress((params) => this.#record("$/progress", params));
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  /** The URI of a file, given by its path from the root. A URI stays as it is. */
  uri(name) {
    return /^\w\w+:/.test(name) ? name : pathToFileURL(resolve(this.root ?? ".", name)).href;
  }

  request(method, params) {
    return params === undefined ? this.connection.sendRequest(method) : this.connection.sendRequest(method, params);
  }

  notify(method, params) {
    return this.connection.sendNotification(method, params);
  }

  /** Sends `textDocument/<feature>` for a file. */
  ask(feature, name, params = {}) {
    return this.request(`textDocument/${feature}`, { textDocument: { uri: this.uri(name) }, ...params });
  }

  /** Opens a document, with the text that it has on disk unless another is given, and gives its URI. */
  async open(name, text = readFileSync(fileURLToPath(this.uri(name)), "utf8")) {
    const uri = this.uri(name);
    await this.notify("textDocument/didOpen", { textDocument: { ...this.#nextVersion(uri), languageId: "tcl", text } });
    return uri;
  }

  /** Replaces a range of a document, or all of it. */
  change(name, text, range) {
    const textDocument = this.#nextVersion(this.uri(name));
    return this.notify("textDocument/didChange", { textDocument, contentChanges: [{ text, range }] });
  }

  close(name) {
    return this.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  /** The params of the latest notification that matches, waiting for one if none has come since index `from`. */
  waitFor(method, matches = () => true, from = 0) {
    return new Promise((resolvePromise) => {
      const look = () => {
        const found = this.notifications.findLast(
          (one, index) => index >= from && one.method === method && matches(one.params),
        );
        if (found === undefined) return;
        this.#waiters.delete(look);
        resolvePromise(found.params);
      };
      this.#waiters.add(look);
      look();
    });
  }

  /** The diagnostics of the document's current version, once they satisfy `matches`. */
  async diagnostics(name, matches = () => true, from = 0) {
    const uri = this.uri(name);
    const isWanted = (params) =>
      params.uri === uri && params.version === this.#versions.get(uri) && matches(params.diagnostics);
    return (await this.waitFor("textDocument/publishDiagnostics", isWanted, from)).diagnostics;
  }

  /** Shuts the server down in the orderly way, and gives its exit status. */
  async stop() {
    if (this.process.exitCode === null && this.process.signalCode === null) {
      await this.request("shutdown");
      await this.connection.sendNotification("exit");
    }
    const [status] = await this.exited;
    return status;
  }

  #nextVersion(uri) {
    this.#versions.set(uri, (this.#versions.get(uri) ?? 0) + 1);
    return { uri, version: this.#versions.get(uri) };
  }

  #record(method, params) {
    this.notifications.push({ method, params });
    for (const look of [...this.#waiters]) look();
  }
}
