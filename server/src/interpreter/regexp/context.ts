/** What constraints see on either side of a position. */
import type { Constraint, RegexpFlags } from "../../syntax/regexp";

/** `cut` is the start of a search that begins in the middle of a line: `\A` matches there, and `^` does not. */
export type Neighbour = "edge" | "cut" | "newline" | "word" | "other";

/** A text to match, of which nothing before `origin` is seen. */
export interface Subject {
  text: string;
  origin: number;
}

export function isLineStart(text: string, position: number): boolean {
  return position === 0 || text.charCodeAt(position - 1) === 10;
}

export function constraintHolds(
  constraint: Constraint,
  before: Neighbour,
  after: Neighbour,
  flags: RegexpFlags,
): boolean {
  switch (constraint) {
    case "textStart":
      return before === "edge" || before === "cut";
    case "textEnd":
      return after === "edge";
    case "lineStart":
      return before === "edge" || (before === "newline" && flags.lineAnchor === true);
    case "lineEnd":
      return after === "edge" || (after === "newline" && flags.lineAnchor === true);
    case "wordStart":
      return before !== "word" && after === "word";
    case "wordEnd":
      return before === "word" && after !== "word";
    case "wordEdge":
      return (before === "word") !== (after === "word");
    case "notWordEdge":
      return (before === "word") === (after === "word");
  }
}
