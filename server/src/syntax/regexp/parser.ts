import { readBracketExpression } from "./brackets";
import { readEscape } from "./escapes";
import { boundFollows, readQuantifier } from "./quantifiers";
import { isAlphanumeric, isDigit, PatternFault, Scanner } from "./scanner";
import {
  childrenOf,
  literalNode,
  type Constraint,
  type GroupNode,
  type ParsedRegexp,
  type RegexpFlags,
  type RegexpNode,
} from "./tree";

/** Limits that keep every walk of the tree within the stack, and its automaton within memory. */
const MAXIMUM_DEPTH = 500;
const MAXIMUM_EXPANDED_SIZE = 500_000;

/** Parses a pattern in any of Tcl's dialects. Never throws: a bad pattern gives `error`. */
export function parseRegexp(pattern: string, flags: RegexpFlags = {}): ParsedRegexp {
  const scanner = new Scanner(pattern, { ...flags });
  const shared = { flags: scanner.flags, notes: scanner.notes };
  try {
    const tree = new Parser(scanner).parse();
    return { tree, groupCount: scanner.groupCount, ...shared };
  } catch (fault) {
    if (!(fault instanceof PatternFault)) throw fault;
    return { tree: { kind: "sequence", items: [] }, groupCount: scanner.groupCount, ...shared, error: fault.error };
  }
}

class Parser {
  private depth = 0;
  private readonly closedGroups = new Map<number, GroupNode>();
  private readonly sizes = new Map<RegexpNode, number>();

  constructor(private readonly scanner: Scanner) {}

  parse(): RegexpNode {
    const { scanner } = this;
    scanner.readPrefixes();
    if (scanner.dialect === "literal") {
      const characters = scanner.pattern.slice(scanner.offset).split("");
      if (characters.length === 0) scanner.note("REG_UUNSPEC");
      return { kind: "sequence", items: characters.map((character) => literalNode(character.charCodeAt(0))) };
    }
    const tree = this.alternation(false);
    if (this.expandedSize(tree) > MAXIMUM_EXPANDED_SIZE) scanner.fail("REG_ETOOBIG");
    return tree;
  }

  /** The number of nodes once every bound and back reference is written out. */
  private expandedSize(node: RegexpNode): number {
    if (node.kind === "backReference") return this.sizes.get(node.group) ?? 1;
    let size = 1;
    for (const child of childrenOf(node)) size += this.expandedSize(child);
    if (node.kind === "repeat") size *= Math.max(1, node.maximum === Infinity ? node.minimum : node.maximum);
    if (node.kind === "group") this.sizes.set(node, size);
    return size;
  }

  private get closer(): string {
    return this.scanner.dialect === "basic" ? "\\)" : ")";
  }

  private alternation(inLookahead: boolean): RegexpNode {
    const branches = [this.branch(inLookahead)];
    while (this.scanner.take("|")) branches.push(this.branch(inLookahead));
    return branches.length === 1 ? branches[0] : { kind: "alternation", branches };
  }

  private branch(inLookahead: boolean): RegexpNode {
    const { scanner } = this;
    const items: RegexpNode[] = [];
    scanner.skipIgnored();
    while (!this.atBranchEnd()) {
      const atom = scanner.dialect === "basic" ? this.basicAtom(items) : this.atom(inLookahead);
      scanner.skipIgnored();
      const quantifier = atom.kind === "constraint" || atom.kind === "lookahead" ? undefined : readQuantifier(scanner);
      items.push(quantifier ? { kind: "repeat", body: atom, ...quantifier } : atom);
      // A group that is repeated zero times is gone, and cannot be referred to.
      if (quantifier?.maximum === 0 && atom.kind === "group" && atom.index) this.closedGroups.delete(atom.index);
      scanner.skipIgnored();
    }
    if (items.length === 0) scanner.note("REG_UUNSPEC");
    return { kind: "sequence", items };
  }

  private atBranchEnd(): boolean {
    const { scanner } = this;
    if (scanner.atEnd() || (this.depth > 0 && scanner.sees(this.closer))) return true;
    return scanner.dialect !== "basic" && scanner.sees("|");
  }

  private atom(inLookahead: boolean): RegexpNode {
    const { scanner } = this;
    const character = scanner.next();
    switch (character) {
      case "*":
      case "+":
      case "?":
        return scanner.fail("REG_BADRPT");
      case "{":
        if (boundFollows(scanner)) scanner.fail("REG_BADRPT");
        scanner.note("REG_UBRACES", "REG_UUNSPEC");
        break;
      case "(":
        return scanner.dialect === "advanced" && scanner.take("?") ? this.specialGroup() : this.group(!inLookahead);
      case ")":
        if (scanner.dialect === "advanced") scanner.fail("REG_EPAREN");
        scanner.note("REG_UPBOTCH");
        break;
      case "^":
        return this.constraint("lineStart");
      case "$":
        return this.constraint("lineEnd");
      case "\\":
        return scanner.dialect === "advanced" ? this.escape(inLookahead) : this.quotedCharacter();
    }
    return this.commonAtom(character);
  }

  /** In a basic regular expression, `*`, `^` and `$` are special only in some places. */
  private basicAtom(preceding: RegexpNode[]): RegexpNode {
    const { scanner } = this;
    const character = scanner.next();
    if (character === "\\") return this.basicEscape();
    if (character === "*" && preceding.length > 0) {
      const last = preceding[preceding.length - 1];
      if (last.kind !== "constraint" || last.constraint !== "lineStart") scanner.fail("REG_BADRPT");
    }
    if (character === "^" && preceding.length === 0) {
      if (this.depth > 0) scanner.note("REG_UUNSPEC");
      return this.constraint("lineStart");
    }
    if (character === "$") {
      scanner.skipLayout();
      if (scanner.sees("\\)")) scanner.note("REG_UUNSPEC");
      if (scanner.atEnd() || scanner.sees("\\)")) return this.constraint("lineEnd");
    }
    return this.commonAtom(character);
  }

  private basicEscape(): RegexpNode {
    const { scanner } = this;
    if (scanner.take("(")) return this.group(true);
    if (scanner.take(")")) scanner.fail("REG_EPAREN");
    if (scanner.take("{")) scanner.fail("REG_BADRPT");
    if (scanner.take("<")) return this.wordConstraint("wordStart");
    if (scanner.take(">")) return this.wordConstraint("wordEnd");
    if (isDigit(scanner.peek()) && scanner.peek() !== "0") return this.backReference(Number(scanner.next()));
    return this.quotedCharacter();
  }

  private commonAtom(character: string): RegexpNode {
    const { scanner } = this;
    if (character === ".") return { kind: "set", negated: true, ranges: [], classes: [] };
    if (character !== "[") return literalNode(character.charCodeAt(0));
    if (scanner.take("[:<:]]")) return this.wordConstraint("wordStart");
    if (scanner.take("[:>:]]")) return this.wordConstraint("wordEnd");
    return readBracketExpression(scanner);
  }

  private quotedCharacter(): RegexpNode {
    const { scanner } = this;
    if (scanner.atEnd()) scanner.fail("REG_EESCAPE");
    const character = scanner.next();
    if (isAlphanumeric(character)) scanner.note("REG_UBSALNUM", "REG_UUNSPEC");
    return literalNode(character.charCodeAt(0));
  }

  private escape(inLookahead: boolean): RegexpNode {
    const escape = readEscape(this.scanner);
    switch (escape.kind) {
      case "character":
        return literalNode(escape.code);
      case "class":
        return { kind: "set", negated: escape.negated, ranges: [], classes: [escape.name] };
      case "constraint":
        return escape.constraint.startsWith("text") ? escape : this.wordConstraint(escape.constraint);
      case "backReference":
        return inLookahead ? this.scanner.fail("REG_ESUBREG") : this.backReference(escape.index);
    }
  }

  private constraint(constraint: Constraint): RegexpNode {
    return { kind: "constraint", constraint };
  }

  private wordConstraint(constraint: Constraint): RegexpNode {
    this.scanner.note("REG_UNONPOSIX", "REG_ULOCALE");
    return this.constraint(constraint);
  }

  private backReference(index: number): RegexpNode {
    this.scanner.note("REG_UBACKREF");
    return { kind: "backReference", index, group: this.closedGroups.get(index) ?? this.scanner.fail("REG_ESUBREG") };
  }

  /** What follows `(?`. */
  private specialGroup(): RegexpNode {
    const { scanner } = this;
    scanner.note("REG_UNONPOSIX");
    const sign = scanner.next();
    if (sign === ":") return this.group(false);
    if (sign !== "=" && sign !== "!") scanner.fail("REG_BADRPT");
    scanner.note("REG_ULOOKAHEAD");
    return { kind: "lookahead", negated: sign === "!", body: this.parenthesized(true) };
  }

  private group(captures: boolean): GroupNode {
    const index = captures ? ++this.scanner.groupCount : undefined;
    const group: GroupNode = { kind: "group", index, body: this.parenthesized(false) };
    if (index !== undefined) this.closedGroups.set(index, group);
    return group;
  }

  private parenthesized(isLookahead: boolean): RegexpNode {
    if (++this.depth > MAXIMUM_DEPTH) this.scanner.fail("REG_ETOOBIG");
    const body = this.alternation(isLookahead);
    if (!this.scanner.take(this.closer)) this.scanner.fail("REG_EPAREN");
    this.depth--;
    return body;
  }
}
