// The ISO 2022 family, in which escape sequences switch between character sets.
import { type Decoded, type Encoded, type Encoding, INITIAL_STATE, encodeAll } from "./encoding";
import type { TableEncoding } from "./table-encoding";

export interface EscapeScheme {
  /** What a text starts with. */
  header: string;
  /** Each set with the sequence that selects it. Text starts in the first; a character goes in the first that has it. */
  sets: [name: string, sequence: string][];
}

const JAPANESE_SETS: EscapeScheme["sets"] = [
  ["jis0201", "\x1b(J"],
  ["jis0208", "\x1b$B"],
  ["jis0208", "\x1b$@"],
  ["jis0212", "\x1b$(D"],
  ["gb2312", "\x1b$A"],
  ["ksc5601", "\x1b$(C"],
];

export const ESCAPE_SCHEMES: Record<string, EscapeScheme> = {
  iso2022: { header: "", sets: [["iso8859-1", "\x1b(B"], ...JAPANESE_SETS, ["jis0208", "\x1b&@\x1b$B"]] },
  "iso2022-jp": { header: "", sets: [["ascii", "\x1b(B"], ...JAPANESE_SETS] },
  "iso2022-kr": {
    header: "\x1b$)C",
    sets: [
      ["iso8859-1", "\x0f"],
      ["ksc5601", "\x0e"],
    ],
  },
};

/** When reading, the state is the index of the current set. When writing it is one more, once the header is out. */
export class EscapeEncoding implements Encoding {
  readonly extendsAscii = false;
  readonly widest = 12;
  private readonly sequences: string[];
  private readonly longestSequence: number;

  constructor(
    readonly name: string,
    private readonly scheme: EscapeScheme,
    private readonly findTable: (name: string) => TableEncoding,
  ) {
    this.sequences = [...scheme.sets.map(([, sequence]) => sequence), scheme.header].filter(Boolean);
    this.longestSequence = Math.max(...this.sequences.map((sequence) => sequence.length));
  }

  decode(bytes: string, state: number, final: boolean, limit: number): Decoded {
    let text = "";
    let used = 0;
    while (used < bytes.length && text.length < limit) {
      if (this.sequences.some((sequence) => sequence[0] === bytes[used])) {
        const index = this.sequences.findIndex((sequence) => bytes.startsWith(sequence, used));
        const length = index < 0 ? this.longestSequence : this.sequences[index].length;
        if (used + length > bytes.length) return { text, used: final ? bytes.length : used, state };
        if (index >= 0 && index < this.scheme.sets.length) state = index;
        used += length;
        continue;
      }
      const { characterOfCode, leads } = this.set(state).table;
      const byte = bytes.charCodeAt(used);
      const length = leads[byte] === 0 ? 1 : 2;
      if (used + length > bytes.length) break;
      text += String.fromCharCode(characterOfCode[length === 1 ? byte : (byte << 8) | bytes.charCodeAt(used + 1)]);
      used += length;
    }
    return { text, used, state };
  }

  encode(text: string, state: number, final: boolean): Encoded {
    let bytes = state === INITIAL_STATE ? this.scheme.header : "";
    let current = Math.max(state - 1, 0);
    for (const character of text.split("")) {
      if (!this.set(current).has(character)) {
        const index = this.scheme.sets.findIndex((_, candidate) => this.set(candidate).has(character));
        if (index >= 0) bytes += this.sequences[(current = index)];
      }
      bytes += encodeAll(this.set(current), character);
    }
    if (final && current !== 0) bytes += this.sequences[(current = 0)];
    return { bytes, state: current + 1 };
  }

  private set(index: number): TableEncoding {
    return this.findTable(this.scheme.sets[index][0]);
  }
}
