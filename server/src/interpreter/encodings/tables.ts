// Builds Tcl's table encodings: iconv-lite's character sets, with the differences that tclsh was seen to have.
import { type LibrarySource, libraryTable } from "./library-table";
import { CODE_COUNT, TableEncoding, invert } from "./table-encoding";

/** As scripts/record-encodings.mjs writes it. Numbers in strings are hexadecimal, and ranges are `first-last`. */
interface Differences {
  source?: LibrarySource;
  /** The ranges of the lead bytes. */
  leads?: string;
  fallback: number;
  /** The ranges of the codes that the library has and Tcl has not. */
  without?: string;
  /** The characters of consecutive codes, by the first code. */
  characters?: Record<string, string>;
  /** Pairs `character:code`, where writing is not the inverse of reading. */
  codes?: string;
}

function recorded(): Record<string, Differences> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Few scripts need it, and it slows start-up.
  return require("./differences.json");
}

export function tableNames(): string[] {
  return Object.keys(recorded());
}

function hexadecimalPairs(list: string | undefined): number[][] {
  return (list?.split(" ") ?? []).map((pair) => pair.split(/[-:]/).map((digits) => parseInt(digits, 16)));
}

export function buildTableEncoding(name: string): TableEncoding {
  const differences = recorded()[name];
  const leads = new Uint8Array(256);
  for (const [first, last] of hexadecimalPairs(differences.leads)) leads.fill(1, first, last + 1);

  const characterOfCode = differences.source ? libraryTable(differences.source, leads) : new Uint16Array(CODE_COUNT);
  for (const [first, last] of hexadecimalPairs(differences.without)) characterOfCode.fill(0, first, last + 1);
  for (const [first, run] of Object.entries(differences.characters ?? {})) {
    const characters = run.split("").map((character) => character.charCodeAt(0));
    characterOfCode.set(characters, parseInt(first, 16));
  }

  const codeOfCharacter = invert(characterOfCode);
  for (const [character, code] of hexadecimalPairs(differences.codes)) codeOfCharacter[character] = code;
  return new TableEncoding(name, { characterOfCode, codeOfCharacter, leads, fallback: differences.fallback });
}
