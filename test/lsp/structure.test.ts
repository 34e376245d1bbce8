// The features that answer for a whole document.
import { expect, test } from "vitest";
import { serve } from "../support/language-server";

const MAIN = `source util.tcl
# The shop,
# in two lines.
namespace eval shop {
    variable stock 0
    proc sell {count} {
        variable stock
        if {$count} {
            restock $count 5
        } else {
            restock 1 2
        }
    }
}
oo::class create Till {
    variable cash
    method open {} {shop::sell 1}
}
shop::sell 2
`;
const FILES = { "main.tcl": MAIN, "util.tcl": "proc restock {count size} {}\n" };
const LINES = MAIN.split("\n");
const textOf = ({ start, end }) =>
  start.line === end.line ? LINES[start.line].slice(start.character, end.character) : `lines ${start.line}-${end.line}`;

async function opened(options = {}) {
  const client = await serve(FILES, options);
  await client.open("main.tcl");
  return client;
}

test("outline and workspace symbols", async () => {
  const client = await opened();
  const tree = ({ name, children }) => (children.length > 0 ? [name, children.map(tree)] : name);
  const symbols = await client.ask("documentSymbol", "main.tcl");
  expect(symbols.map(tree)).toEqual([
    ["shop", ["stock", "sell"]],
    ["Till", ["cash", "open"]],
  ]);
  expect([symbols[0].children[1].detail, textOf(symbols[0].children[1].range)]).toEqual(["{count}", "lines 5-12"]);
  const found = await client.request("workspace/symbol", { query: "stock" });
  expect(found.map(({ name, containerName }) => [name, containerName])).toEqual([
    ["stock", "::shop"],
    ["restock", undefined],
  ]);
});

test("a client that takes no tree gets a flat outline", async () => {
  const symbols = await (await opened({ capabilities: {} })).ask("documentSymbol", "main.tcl");
  expect(symbols.map(({ location }) => textOf(location.range))).toEqual([
    "shop",
    "stock",
    "sell",
    "Till",
    "cash",
    "open",
  ]);
});

test("call hierarchy", async () => {
  const client = await opened();
  const [item] = await client.ask("prepareCallHierarchy", "main.tcl", { position: { line: 18, character: 7 } });
  const incoming = await client.request("callHierarchy/incomingCalls", { item });
  expect(incoming.map(({ from, fromRanges }) => [from.name, fromRanges.map(textOf)])).toEqual([
    ["open", ["shop::sell"]],
    ["main.tcl", ["shop::sell"]],
  ]);
  const outgoing = await client.request("callHierarchy/outgoingCalls", { item });
  expect(outgoing.map(({ to, fromRanges }) => [to.uri, fromRanges.length])).toEqual([[client.uri("util.tcl"), 2]]);
});

test("folding, selection, links, highlights and inlay hints", async () => {
  const client = await opened();
  const folds = await client.ask("foldingRange", "main.tcl");
  expect(folds.map(({ startLine, endLine }) => `${startLine}-${endLine}`).join(" ")).toBe(
    "1-2 3-12 5-11 7-8 9-10 14-16",
  );

  const position = { line: 8, character: 23 };
  const chain = ({ range, parent }) => [textOf(range), ...(parent ? chain(parent) : [])];
  const [selection] = await client.ask("selectionRange", "main.tcl", { positions: [position] });
  expect(chain(selection).slice(0, 4)).toEqual(["count", "$count", "restock $count 5", "lines 7-9"]);

  const links = await client.ask("documentLink", "main.tcl");
  expect(links.map(({ range, target }) => [textOf(range), target])).toEqual([["util.tcl", client.uri("util.tcl")]]);

  const highlights = await client.ask("documentHighlight", "main.tcl", { position });
  expect(highlights.map(({ range, kind }) => [range.start.line, kind])).toEqual([
    [5, 3],
    [7, 2],
    [8, 2],
  ]);

  const range = { start: { line: 8, character: 0 }, end: { line: 11, character: 0 } };
  const hints = await client.ask("inlayHint", "main.tcl", { range });
  expect(hints.map(({ position: { line }, label }) => `${line} ${label}`)).toEqual([
    "8 size:",
    "10 count:",
    "10 size:",
  ]);
});

test("semantic tokens", async () => {
  const client = await opened();
  const { tokenTypes, tokenModifiers } = client.capabilities.semanticTokensProvider.legend;
  const range = { start: { line: 5, character: 0 }, end: { line: 6, character: 99 } };
  const { data } = await client.ask("semanticTokens/range", "main.tcl", { range });
  const tokens = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    line += data[at];
    column = (data[at] === 0 ? column : 0) + data[at + 1];
    const modifiers = tokenModifiers.filter((_, bit) => data[at + 4] & (1 << bit));
    tokens.push([LINES[line].substr(column, data[at + 2]), tokenTypes[data[at + 3]], ...modifiers].join(" "));
  }
  expect(tokens).toEqual([
    "proc keyword",
    "sell function declaration",
    "count parameter declaration",
    "variable keyword",
    "stock variable declaration static link",
  ]);
});

test("a comment stays text in a hover", async () => {
  const client = await serve({ "a.tcl": "# [run](command:x) <b>*all*</b> my_name\nproc p {} {}" });
  const { contents } = await client.ask("hover", "a.tcl", { position: { line: 1, character: 5 } });
  expect(contents.value).toContain("\\[run\\](command:x) \\<b\\>\\*all\\*\\</b\\> my_name");
});
