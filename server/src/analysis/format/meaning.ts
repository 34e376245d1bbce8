// The formatter's safety net: compares two texts as parsed, without regard to how they were laid out.
import type { Span } from "../../syntax/tree";
import type { Block, Item, Outline, OutlineWord } from "./outline";

/** Whether both have the same commands, words, comments and data, in the same order and nesting. */
export function haveSameMeaning(before: Outline, after: Outline): boolean {
  const sameText = (old: Span, fresh: Span): boolean =>
    before.text.slice(old.start, old.end) === after.text.slice(fresh.start, fresh.end);

  function sameBlock(old: Block, fresh: Block): boolean {
    if (old.kind !== fresh.kind || !allPairs(old.items, fresh.items, sameItem)) return false;
    return old.kind !== "expression" || allPairs(operatorsOf(before, old), operatorsOf(after, fresh), Object.is);
  }

  function sameItem(old: Item, fresh: Item): boolean {
    return sameText(old, fresh) || (old.words.length > 0 && allPairs(old.words, fresh.words, sameWord));
  }

  function sameWord(old: OutlineWord, fresh: OutlineWord): boolean {
    if (sameText(old, fresh)) return true;
    const [oldBlocks, freshBlocks] = [old.blocks(), fresh.blocks()];
    const sameData = allPairs(spansAround(oldBlocks, old), spansAround(freshBlocks, fresh), sameText);
    return sameData && allPairs(oldBlocks, freshBlocks, sameBlock);
  }

  return sameBlock(before.file, after.file) && before.problem?.kind === after.problem?.kind;
}

/** The text between the operands of an expression, with one space for each run of white space. */
function operatorsOf({ text }: Outline, block: Block): string[] {
  return spansAround([...block.items], block).map(({ start, end }) => text.slice(start, end).replace(/\s+/g, " "));
}

/** What is left of `whole` without `pieces`. */
function spansAround(pieces: Span[], whole: Span): Span[] {
  const starts = [whole.start, ...pieces.map((piece) => piece.end)];
  return starts.map((start, index) => ({ start, end: pieces[index]?.start ?? whole.end }));
}

function allPairs<Value>(
  olds: Iterable<Value>,
  freshes: Iterable<Value>,
  areSame: (old: Value, fresh: Value) => boolean,
): boolean {
  const others = freshes[Symbol.iterator]();
  for (const old of olds) {
    const fresh = others.next();
    if (fresh.done || !areSame(old, fresh.value)) return false;
  }
  return others.next().done === true;
}
