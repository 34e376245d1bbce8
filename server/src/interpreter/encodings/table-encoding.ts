import type { Decoded, Encoded, Encoding } from "./encoding";

export const CODE_COUNT = 0x10000;

/** A code is one byte, or a lead byte times 256 plus the byte after it. Zero in a table means that there is no entry. */
export interface CodeTable {
  characterOfCode: Uint16Array;
  codeOfCharacter: Uint16Array;
  /** Non-zero for each byte that starts a pair. */
  leads: Uint8Array;
  /** The code written for a character that has none. */
  fallback: number;
}

/** Maps each character back to the highest of its codes. */
export function invert(characterOfCode: Uint16Array): Uint16Array {
  const codeOfCharacter = new Uint16Array(CODE_COUNT);
  characterOfCode.forEach((character, code) => {
    if (character !== 0) codeOfCharacter[character] = code;
  });
  return codeOfCharacter;
}

/** An encoding whose characters take one or two bytes. */
export class TableEncoding implements Encoding {
  readonly extendsAscii: boolean;
  readonly widest: number;

  constructor(
    readonly name: string,
    readonly table: CodeTable,
  ) {
    const { characterOfCode, leads } = table;
    this.extendsAscii = characterOfCode.subarray(0, 128).every((character, code) => character === code && !leads[code]);
    this.widest = leads.includes(1) ? 2 : 1;
  }

  decode(bytes: string, state: number, _final: boolean, limit: number): Decoded {
    const { characterOfCode, leads } = this.table;
    const units = new Uint16Array(Math.min(limit, bytes.length));
    let count = 0;
    let used = 0;
    while (used < bytes.length && count < limit) {
      const byte = bytes.charCodeAt(used);
      const isPair = leads[byte] !== 0;
      if (isPair && used + 1 === bytes.length) break;
      const code = isPair ? (byte << 8) | bytes.charCodeAt(used + 1) : byte;
      const isMapped = characterOfCode[code] !== 0 || byte === 0;
      // A byte that starts no character stands for the character with its number.
      units[count++] = isMapped ? characterOfCode[code] : byte;
      used += isPair && isMapped ? 2 : 1;
    }
    return { text: Buffer.from(units.buffer, 0, 2 * count).toString("utf16le"), used, state };
  }

  encode(text: string, state: number): Encoded {
    const { codeOfCharacter, leads, fallback } = this.table;
    const bytes = Buffer.allocUnsafe(this.widest * text.length);
    let count = 0;
    for (let index = 0; index < text.length; index++) {
      const character = text.charCodeAt(index);
      const code = character === 0 ? 0 : codeOfCharacter[character] || fallback;
      if (leads[code >> 8] !== 0) bytes[count++] = code >> 8;
      bytes[count++] = code & 0xff;
    }
    return { bytes: bytes.toString("latin1", 0, count), state };
  }

  has(character: string): boolean {
    return character === "\0" || this.table.codeOfCharacter[character.charCodeAt(0)] !== 0;
  }
}
