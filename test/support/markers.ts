// Reads fixtures whose expectations stand beside the code. test-fixtures/markers/README.md describes the notation.
import { readFileSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { parseScript } from "../../server/src/syntax/parser";

export interface Marker {
  file: string;
  line: number;
  /** The code on that line. */
  code: string;
  name: string;
  words: string[];
}

/** The files of a fixture without their markers, and the markers. */
export function readFixture(path: string): { files: Record<string, string>; markers: Marker[] } {
  const isFolder = statSync(path).isDirectory();
  const names = isFolder ? readdirSync(path, { recursive: true, encoding: "utf8" }) : [basename(path)];
  const files: Record<string, string> = {};
  const markers: Marker[] = [];
  for (const file of names.filter((name) => !isFolder || statSync(join(path, name)).isFile())) {
    const lines: string[] = [];
    for (const written of readFileSync(isFolder ? join(path, file) : path, "utf8").split("\n")) {
      const [, code, notation] = /^(.*?)(?:(?: ;|^\s*)#@ (.*))?$/.exec(written)!;
      if (notation === undefined || code !== "") lines.push(code);
      for (const { words } of parseScript(notation ?? "").commands) {
        const [name, ...rest] = words.map((word) => word.literal!);
        markers.push({ file, line: lines.length - 1, code: lines.at(-1)!, name, words: rest });
      }
    }
    files[file] = lines.join("\n");
  }
  return { files, markers };
}

/** Where a piece of the marker's line is. `|` in it is the cursor; `<` and `>` narrow it down to a part. */
export function find({ code, line, file }: Marker, piece: string) {
  const [, before = "", wanted = piece, after = ""] = /^(.*)<(.*)>(.*)$/.exec(piece) ?? [];
  const at = code.indexOf((before + wanted + after).replace("|", ""));
  if (at < 0) throw new Error(`${file}: "${piece}" is not in "${code}"`);
  const character = at + before.length;
  const end = { line, character: character + wanted.replace("|", "").length };
  const position = { line, character: character + Math.max(0, wanted.indexOf("|")) };
  return { range: { start: { line, character }, end }, position };
}
