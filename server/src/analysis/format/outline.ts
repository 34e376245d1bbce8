// Tells which stretches of a file are code. All between the items and words of a block is white space to Tcl, and
// all in a word that is not one of its blocks is data. Nested code is parsed only when it is asked for.
import {
  BODY_DEPTH_LIMIT,
  classifyCommand,
  nestedCode,
  parseListInPlace,
  vocabularyWithin,
  type Catalog,
  type Classification,
  type NestedCode,
  type ScriptRole,
} from "../../catalog";
import { SCRIPT_ROLE } from "../../catalog/roles";
import { parseExpression } from "../../syntax/expression";
import { Parser, parseScript } from "../../syntax/parser";
import type { CommandNode, Part, Span, SyntaxProblem, WordNode } from "../../syntax/tree";

/** Spans code without its delimiters. */
export interface Block extends Span {
  /** A `list` has elements for items, as the arms of a `switch`; an `expression` has its operands. */
  kind: "script" | "substitution" | "list" | "expression";
  items: Iterable<Item>;
}

/** A command, a comment, an element of a list or an operand. A comment has no words. */
export interface Item extends Span {
  words: OutlineWord[];
}

export interface OutlineWord extends Span {
  blocks(): Block[];
}

/** What a piece of code takes over from the code around it. */
interface Surroundings {
  vocabulary: string | undefined;
  depth: number;
}

/** The code in a command's words, by the start of the word or list element that holds it. */
type CodeByStart = Map<number, NestedCode>;

const PARSE_OPTIONS = { acceptCrLf: true };
const PROC_DEFINITION = /^[ \t]*proc[ \t]+(?:::)?(\w+)[ \t]/gm;

export class Outline {
  readonly file: Block;
  private readonly parser: Parser;
  /** The file's own procs, which may take data where the built-in command of that name takes a script. */
  private readonly ownCommands: Set<string | undefined>;

  /** `text` is as `scriptText` gives it. With `halfTyped`, bodies that lack a closing brace or bracket count as code. */
  constructor(
    readonly text: string,
    private readonly catalog: Catalog,
    private readonly halfTyped = false,
  ) {
    this.parser = new Parser(text, 0, text.length, PARSE_OPTIONS);
    this.ownCommands = new Set(Array.from(text.matchAll(PROC_DEFINITION), (match) => match[1]));
    this.file = { kind: "script", start: 0, end: text.length, items: this.topItems() };
  }

  /** The first syntax error among the items of `file` that have been read. */
  get problem(): SyntaxProblem | undefined {
    return this.parser.problems[0];
  }

  /** One command at a time, so that a huge file is never in memory as a tree. */
  private *topItems(): Iterable<Item> {
    for (;;) {
      const comments: Span[] = [];
      const command = this.parser.nextCommand(comments);
      yield* comments.map(commentItem);
      if (command === undefined) return;
      yield this.command(command, { vocabulary: undefined, depth: 0 });
    }
  }

  private command(command: CommandNode, around: Surroundings): Item {
    const hasBraces = command.words.some((word) => word.quoting === "braced");
    const reading = hasBraces ? this.certainReading(command, around) : undefined;
    const nested = reading === undefined ? [] : nestedCode(this.text, command.words, reading);
    const code: CodeByStart = new Map(nested.map((one) => [one.piece.start, one]));
    const words = command.words.map((word, index) => {
      const role = reading?.words[index].role;
      if (word.quoting !== "braced" || word.expand) return this.word(word, code, around);
      if (role?.kind === "arms") return outlineWord(word, () => this.arms(word, role.style, code, around));
      if (role?.kind !== "lambda") return this.word(word, code, around);
      const body = nested.find((one) => one.word === index);
      return outlineWord(word, () => this.body(body, around));
    });
    return { start: command.start, end: command.end, words };
  }

  /** What the words are for, unless that is a guess. */
  private certainReading(command: CommandNode, around: Surroundings): Classification | undefined {
    const [name, condition] = command.words.map((word) => word.literal);
    // `if 0 {…}` is how Tcl programmers write a long comment.
    if (this.ownCommands.has(name) || (name === "if" && /^\s*(0|false|no)\s*$/.test(condition ?? ""))) return undefined;
    const reading = classifyCommand(this.catalog, command, around.vocabulary);
    return reading?.exact && reading.problems.every((problem) => problem.kind === "version") ? reading : undefined;
  }

  private word(word: WordNode, code: CodeByStart, around: Surroundings): OutlineWord {
    if (word.quoting === "bare") return outlineWord(word, () => this.substitutions(word.parts, around));
    return outlineWord(word, () => this.body(code.get(word.start), around));
  }

  private substitutions(parts: Part[], around: Surroundings): Block[] {
    if (around.depth >= BODY_DEPTH_LIMIT) return [];
    const inner = { ...around, depth: around.depth + 1 };
    const scripts = parts.flatMap((part) => (part.type === "script" ? [part.script] : []));
    return scripts.map(({ start, end, commands, comments }) => {
      const items = commands.map((command) => this.command(command, inner));
      return { kind: "substitution", start, end, items: withComments(items, comments) };
    });
  }

  private body(code: NestedCode | undefined, around: Surroundings): Block[] {
    if (code === undefined || code.piece.quoting !== "braced") return [];
    const { role } = code;
    if (role.kind === "expression") return this.expression(code, around);
    // `after cancel` finds a script by its text, which it gives as data.
    if (role.frame === "global" && !this.text.slice(code.start, code.end).includes("\n")) return [];
    return this.script(code, role, around);
  }

  private script(content: Span, role: ScriptRole, around: Surroundings): Block[] {
    if (around.depth >= BODY_DEPTH_LIMIT) return [];
    const inner = { vocabulary: vocabularyWithin(role, around.vocabulary), depth: around.depth + 1 };
    return this.commands(content, (command) => this.command(command, inner));
  }

  private commands({ start, end }: Span, itemOf: (command: CommandNode) => Item): Block[] {
    const { commands, comments, problems } = parseScript(this.text, start, end, PARSE_OPTIONS);
    if (!problems.every((problem) => this.halfTyped && isUnclosedCode(problem))) return [];
    return [{ kind: "script", start, end, items: withComments(commands.map(itemOf), comments) }];
  }

  private expression({ start, end }: Span, around: Surroundings): Block[] {
    if (around.depth >= BODY_DEPTH_LIMIT) return [];
    const { operands, problem } = parseExpression(this.text, start, end, PARSE_OPTIONS);
    if (problem !== undefined) return [];
    const items = operands.map((operand) => {
      const parts = this.text[operand.start] === "[" ? operand.parts : [];
      return singleItem(outlineWord(operand, () => this.substitutions(parts, around)));
    });
    return [{ kind: "expression", start, end, items }];
  }

  private arms(word: WordNode, style: "switch" | "expect", code: CodeByStart, around: Surroundings): Block[] {
    if (style === "expect") {
      return this.commands({ start: word.contentStart, end: word.contentEnd }, ({ start, end, words }) => {
        return { start, end, words: words.map((one) => this.word(one, code, around)) };
      });
    }
    const { elements, problem } = parseListInPlace(this.text, word);
    if (!this.halfTyped && (problem !== undefined || elements.length % 2 !== 0)) return [];
    const items = elements.map((element) => {
      return singleItem(outlineWord(element, () => this.body(code.get(element.start), around)));
    });
    if (problem?.kind === "BRACE") {
      const unclosed = { start: problem.start, end: word.contentEnd };
      const content = { start: problem.end, end: word.contentEnd };
      items.push(singleItem(outlineWord(unclosed, () => this.script(content, SCRIPT_ROLE, around))));
    } else if (problem !== undefined) {
      return [];
    }
    return [{ kind: "list", start: word.contentStart, end: word.contentEnd, items }];
  }
}

export function isUnclosedCode({ kind }: SyntaxProblem): boolean {
  return kind === "missing-brace" || kind === "missing-bracket";
}

function outlineWord({ start, end }: Span, blocks: () => Block[]): OutlineWord {
  return { start, end, blocks };
}

function singleItem(word: OutlineWord): Item {
  return { start: word.start, end: word.end, words: [word] };
}

function commentItem({ start, end }: Span): Item {
  return { start, end, words: [] };
}

function withComments(commands: Item[], comments: Span[]): Item[] {
  return [...commands, ...comments.map(commentItem)].sort((first, second) => first.start - second.start);
}
