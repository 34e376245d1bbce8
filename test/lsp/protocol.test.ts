import { expect, test } from "vitest";
import { serve } from "../support/language-server";

const frame = (body: string, length = body.length) => `Content-Length: ${length}\r\n\r\n${body}`;
const NOTIFICATION = '{"jsonrpc":"2.0","method":"$/nothing"}';

test("a malformed message costs that message alone", async () => {
  const client = await serve();
  const malformed = [
    frame("{not json"),
    frame("null"),
    frame('{"jsonrpc":"2.0"}'),
    frame(NOTIFICATION, 10),
    frame(NOTIFICATION, 5000),
    `Content-Length: many\r\n\r\n${NOTIFICATION}`,
    "noise\r\n\r\n".repeat(1000),
  ];
  for (const bytes of malformed) {
    client.process.stdin.write(bytes);
    await expect(client.request("no/such/method")).rejects.toMatchObject({ code: -32601 });
  }
});

test("a notification or request with the wrong parameters costs that message alone", async () => {
  const client = await serve({ "a.tcl": "set a 1\nputs $a\n" });
  const uri = await client.open("a.tcl");
  const malformed = [
    undefined,
    { textDocument: {} },
    { textDocument: { uri: 5 } },
    { textDocument: { uri: "%%:bad", text: "", version: 1 } },
    { textDocument: { uri: "file:///a%00b.tcl", text: "a", version: 1 } },
    { textDocument: { uri: client.uri("b.tcl"), text: 5, version: 1 } },
    { changes: [{ uri: 7 }, null], event: { added: [{}], removed: [5] }, settings: 5 },
  ];
  const ofDocuments = ["didOpen", "didChange", "didClose"].map((name) => `textDocument/${name}`);
  const ofWorkspace = ["WatchedFiles", "Configuration", "WorkspaceFolders"].map((name) => `workspace/didChange${name}`);
  for (const method of [...ofDocuments, ...ofWorkspace]) {
    for (const parameters of malformed) await client.notify(method, parameters);
  }
  const contentChanges = [{ text: "" }, { text: 5, range: {} }];
  await client.notify("textDocument/didChange", { textDocument: { uri, version: 9 }, contentChanges });
  await expect(client.request("textDocument/hover", { textDocument: 5 })).rejects.toMatchObject({ code: -32603 });
  await client.waitFor("window/logMessage", ({ message }) => message.includes("Ignored textDocument/didOpen"));
  const hover = await client.ask("hover", "a.tcl", { position: { line: 1, character: 6 } });
  expect(hover.contents.value).toContain("global ::a");
  await client.change("a.tcl", "llength");
  expect(await client.diagnostics("a.tcl")).toMatchObject([{ code: "argument-count" }]);
});

test("exits with 0 after shutdown", async () => {
  const client = await serve();
  expect(await client.stop()).toBe(0);
});

test("exits when its input closes, as when the editor is killed", async () => {
  const client = await serve();
  client.process.stdin.end();
  expect(await client.exited).toEqual([0, null]);
});
