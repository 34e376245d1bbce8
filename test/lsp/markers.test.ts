import { readdirSync } from "node:fs";
import { join } from "node:path";
import { TextDocument } from "vscode-languageserver-textdocument";
import { expect, test } from "vitest";
import { serve } from "../support/language-server";
import { find, readFixture, type Marker } from "../support/markers";

const FIXTURES = "test-fixtures/markers";

const show = (uri, { start, end }) =>
  `${uri.slice(uri.lastIndexOf("/") + 1)}:${start.line + 1}:${start.character + 1}-${end.character + 1}`;
const list = (text = "") => text.split(/\s+/).filter(Boolean);

/** What each kind of marker checks. `ask` sends a request for the place that the marker's first word gives. */
const CHECKS = {
  async definition({ ask, marked }, ...names) {
    expect((await ask("definition")).map(({ uri, range }) => show(uri, range))).toEqual(names.map(marked));
  },
  async references({ ask, marked }, ...names) {
    const found = await ask("references", { context: { includeDeclaration: true } });
    expect(found.map(({ uri, range }) => show(uri, range)).sort()).toEqual(names.map(marked).sort());
  },
  async rename({ ask, marked }, newName, ...names) {
    const { changes } = await ask("rename", { newName });
    const found = Object.entries(changes).flatMap(([uri, edits]) => edits.map(({ range }) => show(uri, range)));
    expect(found.sort()).toEqual(names.map(marked).sort());
  },
  async refuse({ ask }, newName, reason) {
    await expect(ask("rename", { newName })).rejects.toThrow(reason);
  },
  async hover({ ask }, ...texts) {
    const { value } = (await ask("hover")).contents;
    for (const text of texts) expect(value).toContain(text);
  },
  async completion({ ask }, included, excluded) {
    const labels = (await ask("completion")).items.map(({ label }) => label);
    expect(labels).toEqual(included === "" ? [] : expect.arrayContaining(list(included)));
    expect(labels.filter((label) => list(excluded).includes(label))).toEqual([]);
  },
  async signature({ ask }, label, active) {
    const { signatures, activeParameter } = await ask("signatureHelp");
    expect(signatures[0].label).toBe(label);
    expect(label.slice(...signatures[0].parameters[activeParameter].label)).toBe(active);
  },
  async fix({ ask, range, text }, title, result) {
    const actions = await ask("codeAction", { range, context: { diagnostics: [] } });
    expect(actions.map((action) => action.title)).toContain(title);
    const [edits] = Object.values(actions.find((action) => action.title === title).edit.changes);
    expect(TextDocument.applyEdits(TextDocument.create("", "tcl", 0, text), edits)).toContain(result);
  },
};

test.each(readdirSync(FIXTURES).filter((name) => name !== "README.md"))("%s", async (name) => {
  const { files, markers } = readFixture(join(FIXTURES, name));
  const client = await serve(files);
  const opened = Object.keys(files).filter((file) => !/\.json$|^vendor/.test(file));
  for (const file of opened) await client.open(file);
  const placeOf = (marker: Marker, piece: string) => show(client.uri(marker.file), find(marker, piece).range);
  const marks = markers.filter((marker) => marker.name === "mark");
  const marked = (label: string) => {
    const mark = marks.find(({ words }) => words[0] === label)!;
    return placeOf(mark, mark.words[1]);
  };

  for (const file of opened) {
    const expected = markers
      .filter((marker) => marker.file === file && marker.name === "diagnostic")
      .map((marker) => [
        placeOf(marker, marker.words[0]),
        marker.words[1],
        expect.stringContaining(marker.words[2] ?? ""),
      ]);
    const found = (await client.diagnostics(file)).map((one) => [
      show(client.uri(file), one.range),
      one.code,
      one.message,
    ]);
    expect.soft(found, file).toEqual(expected);
  }

  for (const marker of markers.filter((one) => one.name !== "mark" && one.name !== "diagnostic")) {
    const [piece, ...words] = marker.words;
    const { position, range } = find(marker, piece);
    const ask = (feature, parameters = {}) => client.ask(feature, marker.file, { position, ...parameters });
    const outcome = CHECKS[marker.name]({ ask, marked, range, text: files[marker.file] }, ...words);
    await expect.soft(outcome, `${marker.name} ${piece} in "${marker.code.trim()}"`).resolves.toBeUndefined();
  }
});
