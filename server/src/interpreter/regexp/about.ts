/** What `regexp -about` says of a pattern. */
import { NOTES, type Note, type ParsedRegexp } from "../../syntax/regexp";
import { classSet, contains, intersects, type CharacterSet } from "./character-set";
import { constraintHolds, type Neighbour } from "./context";
import { Nfa } from "./nfa";
import { Pattern } from "./pattern";

/** A place in the automaton, between two kinds of character. */
interface Place {
  index: number;
  before: Neighbour;
  after: Neighbour;
}

const FOLLOWERS: Neighbour[] = ["edge", "newline", "word", "other"];
const NEWLINE = 10;

export function notesAbout(parsed: ParsedRegexp): Note[] {
  const pattern = new Pattern(parsed);
  const notes = new Set(parsed.notes);
  if (canAccept(pattern, false)) notes.add("REG_UEMPTYMATCH");
  else if (!canAccept(pattern, true)) notes.add("REG_UIMPOSSIBLE");
  if (pattern.prefersShortest) notes.add("REG_USHORTEST");
  return NOTES.filter((note) => notes.has(note));
}

function hasMember(set: CharacterSet, kind: Neighbour): boolean {
  const word = classSet("word");
  if (kind === "word") return intersects(set, word);
  if (kind === "newline") return contains(set, NEWLINE);
  const isOnlyWord = (first: number, last: number): boolean => word.some(([low, high]) => low <= first && last <= high);
  return (
    kind === "other" && set.some(([first, last]) => !isOnlyWord(first, last) && (first !== NEWLINE || last > first))
  );
}

/** A lookahead counts as reading, and is taken to hold. */
function canAccept(pattern: Pattern, mayRead: boolean): boolean {
  const nfa = new Nfa(pattern, pattern.tree, "forward");
  const placesAfter = (index: number, before: Neighbour): Place[] =>
    FOLLOWERS.map((after) => ({ index, before, after }));
  const pending = [...FOLLOWERS, "cut" as const].flatMap((before) => placesAfter(nfa.start, before));
  const visited = new Set<string>();
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    const { index, before, after } = place;
    const key = `${index} ${before} ${after}`;
    if (visited.has(key)) continue;
    visited.add(key);
    const state = nfa.states[index];
    if (state.kind === "accept") return true;
    if (state.kind === "fork") {
      for (const target of state.targets) pending.push({ index: target, before, after });
    } else if (state.kind === "character") {
      if (mayRead && hasMember(state.set, after)) pending.push(...placesAfter(state.next, after));
    } else if (state.kind === "lookahead" ? mayRead : constraintHolds(state.constraint, before, after, pattern.flags)) {
      pending.push({ index: state.next, before, after });
    }
  }
  return false;
}
