import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { serve } from "../support/language-server";

const TEXT = "if 1 {\r\nputs 😀  a\r\nputs  b\r\n}";
const options = { tabSize: 8, insertSpaces: false };

async function formatted(client, feature: string, parameters = {}): Promise<string> {
  const edits = await client.ask(feature, "a.tcl", { options, ...parameters });
  return TextDocument.applyEdits(TextDocument.create("", "tcl", 1, TEXT), edits);
}

test("formats a document, a range and a typed line with the editor's indentation", async () => {
  const client = await serve({ "a.tcl": TEXT });
  await client.open("a.tcl");
  const position = { line: 2, character: 0 };
  expect(await formatted(client, "formatting")).toBe("if 1 {\r\n\tputs 😀 a\r\n\tputs b\r\n}");
  expect(await formatted(client, "rangeFormatting", { range: { start: position, end: position } })).toBe(
    "if 1 {\r\nputs 😀  a\r\n\tputs b\r\n}",
  );
  expect(await formatted(client, "onTypeFormatting", { position: { line: 1, character: 0 }, ch: "\n" })).toBe(
    "if 1 {\r\n\tputs 😀 a\r\nputs  b\r\n}",
  );
});

test("the project's settings win over the editor's indentation", async () => {
  const client = await serve({ "a.tcl": TEXT, "tclscope.json": '{"format": {"indentSize": 1}}' });
  await client.open("a.tcl");
  expect(await formatted(client, "formatting")).toBe("if 1 {\r\n puts 😀 a\r\n puts b\r\n}");
});

test("says why it leaves a document alone", async () => {
  const client = await serve();
  await client.open("a.tcl", "a  b\nif 1 {");
  expect(await client.ask("formatting", "a.tcl", { options })).toEqual([]);
  expect(await client.waitFor("window/showMessage")).toMatchObject({
    message: "Not formatted: missing close-brace (line 2).",
  });
});
