// Reads a character set out of iconv-lite.
import { CODE_COUNT } from "./table-encoding";

export interface LibrarySource {
  /** The name in iconv-lite. */
  name: string;
  /** The set is a plane of that EUC encoding: these bytes come first, and both bytes of a code have their top bit set. */
  plane?: number[];
}

export function libraryTable({ name, plane }: LibrarySource, leads: Uint8Array): Uint16Array {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Few scripts need it, and it slows start-up.
  const iconv = require("iconv-lite") as typeof import("iconv-lite");
  const characterOfCode = new Uint16Array(CODE_COUNT);
  const enter = (code: number, bytes: number[]): void => {
    const text = iconv.decode(Buffer.from(bytes), name);
    if (text.length === 1 && text !== "\ufffd") characterOfCode[code] = text.charCodeAt(0);
  };
  for (let first = 0; first < 256; first++) {
    if (leads[first] === 0) enter(first, [first]);
    else if (plane === undefined) {
      for (let second = 0x40; second < 0xff; second++) enter((first << 8) | second, [first, second]);
    } else if (first < 0x80) {
      for (let second = 0x21; second < 0x7f; second++) {
        enter((first << 8) | second, [...plane, first | 0x80, second | 0x80]);
      }
    }
  }
  return characterOfCode;
}
