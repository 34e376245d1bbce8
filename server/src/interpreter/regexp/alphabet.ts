import { classSet, contains, type CharacterSet } from "./character-set";
import { isLineStart, type Neighbour, type Subject } from "./context";
import type { Pattern } from "./pattern";

interface SymbolFacts {
  /** One of the characters that the symbol stands for; -1 for the two ends of the text. */
  example: number;
  neighbour: Neighbour;
}

const EDGE_SYMBOL = 0;
const CUT_SYMBOL = 1;
const UNCLASSIFIED = 0;
const TABLE_SIZE = 256;

/** Gives one number, a symbol, to all the characters that a pattern cannot tell apart, as they are met. */
export class Alphabet {
  readonly symbols: SymbolFacts[] = [
    { example: -1, neighbour: "edge" },
    { example: -1, neighbour: "cut" },
  ];
  private readonly commonSymbols = new Int32Array(TABLE_SIZE);
  private readonly rareSymbols = new Map<number, number>();
  private readonly symbolsBySignature = new Map<string, number>();
  private readonly sets: CharacterSet[];
  private readonly wordCharacters: CharacterSet;

  constructor(private readonly pattern: Pattern) {
    this.sets = pattern.distinctSets();
    this.wordCharacters = pattern.hasConstraint((name) => /word/i.test(name)) ? classSet("word") : [];
  }

  symbolAfter({ text }: Subject, position: number): number {
    return position === text.length ? EDGE_SYMBOL : this.symbolOf(text.charCodeAt(position));
  }

  symbolBefore({ text, origin }: Subject, position: number): number {
    if (position > origin) return this.symbolOf(text.charCodeAt(position - 1));
    return isLineStart(text, origin) ? EDGE_SYMBOL : CUT_SYMBOL;
  }

  private symbolOf(code: number): number {
    if (code >= TABLE_SIZE) return this.rareSymbols.get(code) ?? this.classify(code);
    const symbol = this.commonSymbols[code];
    return symbol === UNCLASSIFIED ? this.classify(code) : symbol;
  }

  private classify(code: number): number {
    const neighbour = this.neighbourOf(code);
    let signature: string = neighbour;
    for (const set of this.sets) signature += contains(set, code) ? "+" : "-";
    const symbol = this.symbolsBySignature.get(signature) ?? this.symbols.push({ example: code, neighbour }) - 1;
    this.symbolsBySignature.set(signature, symbol);
    if (code < TABLE_SIZE) this.commonSymbols[code] = symbol;
    else this.rareSymbols.set(code, symbol);
    return symbol;
  }

  private neighbourOf(code: number): Neighbour {
    if (code === 10 && this.pattern.flags.lineAnchor) return "newline";
    return contains(this.wordCharacters, code) ? "word" : "other";
  }
}
