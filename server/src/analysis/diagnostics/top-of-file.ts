import { quoteElement } from "../../syntax/quoting";
import type { SourceFile } from "../source/source-file";
import type { Fix } from "./finding";

/** A `#!` line and the comments after it, with the `exec` line that one of them may continue into. */
const LAUNCHER = /^ ?#!.*\r?\n(?:(?:#.*\r?\n){0,20}#.*\\\r?\n.*\r?\n)?/;

/** A fix that adds a line as near the top of the file as it can stand. */
export function addAtTop({ text, lineEnd }: SourceFile, title: string, line: string): Fix {
  const start = LAUNCHER.exec(text)?.[0].length ?? 0;
  return { title, edits: [{ start, end: start, text: line + lineEnd }] };
}

export function requirePackageFix(file: SourceFile, name: string): Fix {
  const command = `package require ${quoteElement(name)}`;
  return addAtTop(file, `Add "${command}"`, command);
}
