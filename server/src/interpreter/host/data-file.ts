import { readFileSync } from "node:fs";

/** The bytes of a file that the interpreter consults for itself, such as a time zone; undefined if it is unreadable. */
export function readDataFile(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
