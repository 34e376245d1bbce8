import { walkCommands, type Catalog } from "../../catalog";
import type { Span } from "../../syntax/tree";

export interface DeclaredTest extends Span {
  /** Missing if it is computed. */
  name: string | undefined;
  description: string;
}

/** The calls of tcltest's `test` in a file. */
export function declaredTests(text: string, catalog: Catalog): DeclaredTest[] {
  const tests: DeclaredTest[] = [];
  walkCommands(text, catalog, ({ command: { start, end, words }, classification }) => {
    if (classification?.spec.name !== "tcltest::test" || words.length < 4) return true;
    const description = (words[2].literal ?? "").trim().replace(/\s+/g, " ");
    tests.push({ start, end, name: words[1].literal, description });
    return false;
  });
  return tests;
}
