// The server follows the disk, the settings and the editor's ways of naming a file.
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { serve } from "../support/language-server";
import { temporaryFolder, writeFiles } from "../support/temporary-folder";

/** Does something, and waits until the diagnostics of main.tcl have these codes. */
async function expectAfter(client, action, codes: string[]) {
  const from = client.notifications.length;
  await action();
  const found = await client.diagnostics(
    "main.tcl",
    (all) => all.map(({ code }) => code).join() === codes.join(),
    from,
  );
  expect(found).toHaveLength(codes.length);
}

test.each([
  ["the editor's events", true],
  ["its own watching", false],
])("changes on disk are followed by %s", async (_name, editorWatches) => {
  const client = await serve({ "main.tcl": "helper 1" }, editorWatches ? {} : { capabilities: {} });
  const inRoot = (name) => join(client.root, name);
  const change = (name, action) => async () => {
    action();
    const changes = [{ uri: client.uri(name), type: 2 }];
    if (editorWatches) await client.notify("workspace/didChangeWatchedFiles", { changes });
  };
  const write = (name, text) => change(name, () => writeFiles(client.root, { [name]: text }));
  await expectAfter(client, () => client.open("main.tcl"), ["unknown-command"]);
  await expectAfter(client, write("lib/helper.tcl", "proc helper {} {}"), ["argument-count"]);
  await expectAfter(client, write("lib/helper.tcl", "proc helper {x} {}"), []);
  await expectAfter(client, write("tclscope.json", '{ "exclude": ["lib"] }'), ["unknown-command"]);
  await expectAfter(
    client,
    change("tclscope.json", () => rmSync(inRoot("tclscope.json"))),
    [],
  );
  await expectAfter(
    client,
    change("lib", () => renameSync(inRoot("lib"), inRoot(".lib"))),
    ["unknown-command"],
  );
});

test("an open document counts instead of its file, until it is closed", async () => {
  const client = await serve({ "main.tcl": "helper 1", "helper.tcl": "proc helper {x} {}" });
  await expectAfter(client, () => client.open("main.tcl"), []);
  await expectAfter(client, () => client.open("helper.tcl", "proc helper {} {}"), ["argument-count"]);
  await expectAfter(client, () => client.close("helper.tcl"), []);
});

test("the editor's settings apply, change, and yield to tclscope.json", async () => {
  const files = { "main.tcl": "lmap x {} {}; other", "tclscope.json": '{ "extraCommands": ["other"] }' };
  const client = await serve(files, { settings: { tclVersion: "8.5", extraCommands: ["none"], debug: {} } });
  await expectAfter(client, () => client.open("main.tcl"), ["tcl-version"]);
  client.settings = { tclVersion: "8.4" };
  await expectAfter(client, () => client.notify("workspace/didChangeConfiguration", { settings: null }), []);
  expect((await client.waitFor("window/showMessage")).message).toContain('"tclVersion" must be one of');
});

test("a mistake in tclscope.json is shown in it until it is mended", async () => {
  const client = await serve({ "tclscope.json": '{\n  "exlude": []\n}' });
  const [{ range, message }] = await client.diagnostics("tclscope.json");
  expect([range.start, message]).toEqual([
    { line: 1, character: 2 },
    expect.stringContaining('did you mean "exclude"'),
  ]);
  writeFiles(client.root, { "tclscope.json": "{}" });
  await client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: client.uri("tclscope.json"), type: 2 }] });
  expect(await client.diagnostics("tclscope.json", (all) => all.length === 0)).toEqual([]);
});

test("a folder that is added is indexed, and packages are found on TCLLIBPATH", async () => {
  const library = temporaryFolder({ "kit-1.0.tm": "proc kit {} {}" });
  const other = temporaryFolder({ "helper.tcl": "proc helper {} {}" });
  const client = await serve({ "main.tcl": "package require kit\nkit 1\nhelper" }, { env: { TCLLIBPATH: library } });
  await expectAfter(client, () => client.open("main.tcl"), ["argument-count", "unknown-command"]);
  const event = { added: [{ uri: pathToFileURL(other).href, name: "other" }], removed: [] };
  await expectAfter(client, () => client.notify("workspace/didChangeWorkspaceFolders", { event }), ["argument-count"]);
});

test("a file is one file under a link and under any spelling of its URI", async () => {
  const client = await serve({ "é [1] $x/a.tcl": "proc p {} {}\np" });
  symlinkSync(join(client.root, "é [1] $x"), join(client.root, "link"));
  const uri = await client.open(client.uri("link/a.tcl").replace("a.tcl", "%61.tcl"));
  const found = await client.ask("references", uri, {
    position: { line: 1, character: 0 },
    context: { includeDeclaration: true },
  });
  expect(found.map((location) => location.uri)).toEqual([uri, uri]);
});

test("columns count UTF-16 units, with any line ends, also in a document that is no file", async () => {
  const client = await serve();
  const uri = await client.open("untitled:Untitled-1", 'set a 1\r\nset b 2\rputs "😀 $a $c"\n');
  const [{ range }] = await client.diagnostics(uri);
  expect(range.start).toEqual({ line: 2, character: 13 });
  const [definition] = await client.ask("definition", uri, { position: { line: 2, character: 10 } });
  expect(definition).toEqual({ uri, range: { start: { line: 0, character: 4 }, end: { line: 0, character: 5 } } });
});

test("10,000 files are indexed, with progress", async () => {
  const files = Array.from({ length: 10_000 }, (_, at) => [
    `part${at % 100}/f${at}.tcl`,
    `proc p${at} {} {p${at + 1}}`,
  ]);
  const client = await serve(Object.fromEntries(files));
  await client.waitFor("$/progress", ({ value }) => value.kind === "end");
  const progress = client.notifications
    .filter(({ method }) => method === "$/progress")
    .map(({ params }) => params.value);
  expect(progress[0]).toMatchObject({ kind: "begin", title: "Indexing Tcl files" });
  expect(progress.filter(({ percentage }) => percentage > 0 && percentage < 100)).not.toEqual([]);
  const [{ uri }] = await client.ask("definition", "part98/f9998.tcl", { position: { line: 0, character: 16 } });
  expect(uri).toBe(client.uri("part99/f9999.tcl"));
});

test("a very large file is answered for, and a stray bracket in it is no harm", async () => {
  const client = await serve();
  const lines = 100_000;
  await client.open(
    "big.sdc",
    `${"set_input_delay -clock clk 1.25 [get_ports {data[17]}]\n".repeat(lines)}set_lod 1 x\n`,
  );
  const { contents } = await client.ask("hover", "big.sdc", { position: { line: lines / 2, character: 3 } });
  expect(contents.value).toContain("set_input_delay");
  expect(await client.diagnostics("big.sdc")).toMatchObject([
    { code: "unknown-command", range: { start: { line: lines } } },
  ]);
  const start = { line: 10, character: 0 };
  await client.change("big.sdc", "puts [", { start, end: start });
  expect(await client.diagnostics("big.sdc")).toMatchObject([{ range: { start: { line: 10 } } }]);
});
