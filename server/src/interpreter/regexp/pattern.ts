/** A parsed pattern, and the facts about its tree that every engine needs. */
import {
  childrenOf,
  containsNode,
  type ParsedRegexp,
  type Preference,
  type RegexpFlags,
  type RegexpNode,
  type SetNode,
} from "../../syntax/regexp";
import { characterSetOf, type CharacterSet } from "./character-set";

export class Pattern {
  readonly tree: RegexpNode;
  readonly flags: RegexpFlags;
  readonly groupCount: number;
  readonly prefersShortest: boolean;
  readonly hasBackReferences: boolean;
  readonly hasLookaheads: boolean;
  /** Whether a match can begin only where the search begins. */
  readonly isAnchored: boolean;
  private readonly setsByNode = new Map<SetNode, CharacterSet>();

  constructor(parsed: ParsedRegexp) {
    this.tree = parsed.tree;
    this.flags = parsed.flags;
    this.groupCount = parsed.groupCount;
    this.prefersShortest = preferenceOf(this.tree) === "shortest";
    this.hasBackReferences = parsed.notes.has("REG_UBACKREF");
    this.hasLookaheads = parsed.notes.has("REG_ULOOKAHEAD");
    this.isAnchored = this.beginsWithAnchor(this.tree);
  }

  setOf(node: SetNode): CharacterSet {
    let set = this.setsByNode.get(node);
    if (set === undefined) {
      set = characterSetOf(node, this.flags);
      this.setsByNode.set(node, set);
    }
    return set;
  }

  distinctSets(): CharacterSet[] {
    const visit = (node: RegexpNode): void => {
      if (node.kind === "set") this.setOf(node);
      childrenOf(node).forEach(visit);
    };
    visit(this.tree);
    return [...new Set(this.setsByNode.values())];
  }

  hasConstraint(isWanted: (name: string) => boolean): boolean {
    return containsNode(this.tree, (node) => node.kind === "constraint" && isWanted(node.constraint));
  }

  private beginsWithAnchor(node: RegexpNode): boolean {
    switch (node.kind) {
      case "constraint":
        return node.constraint === "textStart" || (node.constraint === "lineStart" && !this.flags.lineAnchor);
      case "sequence":
        return node.items.length > 0 && this.beginsWithAnchor(node.items[0]);
      case "alternation":
        return node.branches.every((branch) => this.beginsWithAnchor(branch));
      case "group":
        return this.beginsWithAnchor(node.body);
      default:
        return false;
    }
  }
}

/** The children that take part in a match: not those of a lookahead, nor one that is repeated zero times. */
export function matchedChildrenOf(node: RegexpNode): RegexpNode[] {
  const isLeftOut = node.kind === "lookahead" || (node.kind === "repeat" && node.maximum === 0);
  return isLeftOut ? [] : childrenOf(node);
}

/** The preference that a node states itself, as against one that it takes from its children. */
function ownPreferenceOf(node: RegexpNode): Preference | undefined {
  if (node.kind === "alternation") return "longest";
  return node.kind === "repeat" && node.maximum > 0 ? node.preference : undefined;
}

/** Whether a node would rather match the longest or the shortest text: re_syntax(n), "Matching". */
export function preferenceOf(node: RegexpNode): Preference | undefined {
  let preference = ownPreferenceOf(node);
  for (const child of matchedChildrenOf(node)) preference ??= preferenceOf(child);
  return preference;
}

/** Adds every preference that is stated in a node, at any depth. */
export function collectPreferences(node: RegexpNode, found: Set<Preference>): Set<Preference> {
  const preference = ownPreferenceOf(node);
  if (preference !== undefined) found.add(preference);
  for (const child of matchedChildrenOf(node)) collectPreferences(child, found);
  return found;
}

/** The length of every text that a node matches, or undefined if they may differ. */
export function fixedLengthOf(node: RegexpNode): number | undefined {
  if (node.kind === "set") return 1;
  if (node.kind === "backReference") return fixedLengthOf(node.group);
  const lengths = matchedChildrenOf(node).map(fixedLengthOf);
  if (node.kind === "alternation") return lengths.every((length) => length === lengths[0]) ? lengths[0] : undefined;
  let total = 0;
  for (const length of lengths) {
    if (length === undefined) return undefined;
    total += length;
  }
  if (node.kind !== "repeat") return total;
  return node.minimum === node.maximum ? total * node.minimum : undefined;
}
