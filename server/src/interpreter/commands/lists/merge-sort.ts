/** Compares two elements, given by their positions before the sort. */
export type Comparison = (left: number, right: number) => number;

interface Sort {
  positions: number[];
  /** Holds the left half of a run while the halves are merged. */
  spare: number[];
  compare: Comparison;
  unique: boolean;
}

/**
 * The positions from 0 to `count` in sorted order. The sort is stable; with `unique`, only the last of equal elements
 * stays. A comparison command sees the same pairs as in tclsh, because each left half is a power of two long.
 */
export function sortPositions(count: number, compare: Comparison, unique: boolean): number[] {
  const positions: number[] = [];
  for (let at = 0; at < count; at++) positions.push(at);
  positions.length = sortRun({ positions, spare: positions.slice(), compare, unique }, 0, count);
  return positions;
}

/** Gives the end of the sorted run, which is short of `end` if duplicates were dropped. */
function sortRun(sort: Sort, start: number, end: number): number {
  if (end - start <= 1) return end;
  const { positions, spare, compare, unique } = sort;
  const middle = start + (1 << (31 - Math.clz32(end - start - 1)));
  const leftEnd = middle - start === 1 ? middle : sortRun(sort, start, middle);
  const rightEnd = end - middle === 1 ? end : sortRun(sort, middle, end);
  for (let at = start; at < leftEnd; at++) spare[at] = positions[at];
  let left = start;
  let right = middle;
  let filled = start;
  while (left < leftEnd && right < rightEnd) {
    const order = compare(spare[left], positions[right]);
    const isDuplicate = unique && order === 0;
    if (isDuplicate) left++;
    positions[filled++] = order > 0 || isDuplicate ? positions[right++] : spare[left++];
  }
  while (left < leftEnd) positions[filled++] = spare[left++];
  while (right < rightEnd) positions[filled++] = positions[right++];
  return filled;
}
