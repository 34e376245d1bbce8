// The patterns of `namespace export` and `namespace import`.
import { remember } from "../memo";
import { matchesWildcards } from "../names";

/** Items by their patterns. Most patterns are plain names, which need not be tried one by one. */
export class PatternIndex<Item> {
  private readonly byName = new Map<string, Item[]>();
  private readonly byPattern = new Map<string, Item[]>();

  constructor(items: readonly Item[], patternOf: (item: Item) => string) {
    for (const item of items) {
      const pattern = patternOf(item);
      remember(/[*?[]/.test(pattern) ? this.byPattern : this.byName, pattern, () => []).push(item);
    }
  }

  /** Those that have the very name come first. */
  matching(name: string): Item[] {
    let found = this.byName.get(name) ?? [];
    for (const [pattern, items] of this.byPattern) if (matchesGlob(pattern, name)) found = found.concat(items);
    return found;
  }
}

/** As `string match`, with what `namespace export` patterns use of it. */
export function matchesGlob(pattern: string, name: string): boolean {
  if (!/[?[]/.test(pattern)) return matchesWildcards(pattern, name);
  const source = pattern.replace(/\[[\w-]+\]|\*+|[^\w]/g, (piece) => {
    if (piece.length > 1 && piece[0] === "[") return piece;
    return piece[0] === "*" ? ".*" : piece === "?" ? "." : `\\${piece}`;
  });
  try {
    return new RegExp(`^${source}$`).test(name);
  } catch {
    // Tcl takes a range either way round, and we would rather match too much than report a command as unknown.
    return true;
  }
}
