// Puts a guard before each command of a text. Only words that the catalog knows to be code are changed.
import { BODY_DEPTH_LIMIT, nestedCode, vocabularyWithin } from "../../../server/src/catalog";
import type { Classification, NestedCode, ScriptRole } from "../../../server/src/catalog";
import { parseExpression } from "../../../server/src/syntax/expression";
import { parseScript } from "../../../server/src/syntax/parser";
import type { CommandNode, Part, ScriptNode, Span, WordNode } from "../../../server/src/syntax/tree";
import { mayBeCode } from "../outline";
import type { KnownCommand, Literal, Origin, Site, Surroundings, Unit } from "./code";
import { CODE_CLOSING, codeOpening, guardFor, type CodeKind } from "./guards";
import { caughtCodesOf, isQuick, listedCommand, readCall } from "./readings";

/** Where what is found goes. */
export interface Registry {
  addUnit(kind: Unit["kind"], name?: string): Unit;
  addSite(site: Site): number;
  addCommand(command: KnownCommand): void;
  addLiteral(literal: Literal): void;
}

/** `sparse`: the script is a clause or in `[…]`, so its first command needs no guard on a line that already has one. */
type Density = "full" | "sparse";

const CODE_KINDS: Partial<Record<string, CodeKind>> = {
  script: "script",
  lambda: "lambda",
  "command-prefix": "prefix",
};

export class Instrumenter {
  /** The bodies of the procs and methods, for finding those that the program has already defined. */
  readonly functionBodies: (Span & { name: string | undefined })[] = [];
  private readonly insertions: { offset: number; text: string }[] = [];
  private readonly enteredUnits = new Set<Unit>();
  private lastGuardedLine = 0;
  /** Whether much time may have passed since the last guard that listens. */
  private mustListen = true;
  private depth = 0;
  /** Above 0 within a body that is not in braces, where added text would be substituted. Its commands are only noted. */
  private unbracedDepth = 0;

  constructor(
    private readonly origin: Origin,
    private readonly registry: Registry,
  ) {}

  addScript({ start, end }: Span, around: Omit<Surroundings, "scriptStart">, density: Density = "full"): void {
    this.addCommands(parseScript(this.origin.text, start, end), { ...around, scriptStart: start }, density);
  }

  /** A range of the text, with all that was added to it. */
  textOf({ start, end }: Span): string {
    const within = this.insertions.filter(({ offset }) => start <= offset && offset <= end);
    let result = "";
    let done = start;
    for (const { offset, text } of within.sort((first, second) => first.offset - second.offset)) {
      result += this.origin.text.slice(done, offset) + text;
      done = offset;
    }
    return result + this.origin.text.slice(done, end);
  }

  private addCommands(script: ScriptNode, around: Surroundings, density: Density): void {
    for (const [index, node] of script.commands.entries()) {
      const command = this.remember(node, around);
      const isCovered = density === "sparse" && index === 0 && command.location.line === this.lastGuardedLine;
      if (this.canChange(around) && !isCovered) command.site = this.guard(command, node.start);
      // Tcl runs nothing after a syntax error, and where the words lie is a guess from there on.
      if (node.problem !== undefined) return;
      if (!isQuick(node)) this.mustListen = true;
      if (this.depth < BODY_DEPTH_LIMIT) this.addWords(command);
    }
  }

  private canChange({ isDefinition }: Surroundings): boolean {
    return !isDefinition && this.unbracedDepth === 0;
  }

  private remember(node: CommandNode, around: Surroundings): KnownCommand {
    const { origin } = this;
    const { line, column } = origin.lines.placeAt(node.start);
    const location = { source: origin.source, line: line + 1, column: column + 1 };
    const command: KnownCommand = { ...around, origin, node, location, children: [], site: undefined, catches: [] };
    around.parent?.children.push(command);
    this.registry.addCommand(command);
    return command;
  }

  private guard(command: KnownCommand, offset: number): number {
    const { unit, floats, parent } = command;
    const isEntry = unit.kind !== "file" && parent?.unit !== unit && !this.enteredUnits.has(unit);
    this.enteredUnits.add(unit);
    const site = this.registry.addSite({ command, kind: isEntry ? "entry" : floats ? "floating" : "plain" });
    this.insertions.push({ offset, text: guardFor(site, this.mustListen) });
    this.mustListen = false;
    this.lastGuardedLine = command.location.line;
    return site;
  }

  private addWords(command: KnownCommand): void {
    this.depth++;
    const { words } = command.node;
    const call = readCall(this.origin, words, command.vocabulary);
    if (call !== undefined) command.catches = caughtCodesOf(call, words);
    if (words[0].expand && words[0].literal === undefined) this.wrap(words[0], "prefix", command);
    this.addCall(command, words, call);
    this.depth--;
  }

  /** `words` are those of the command, or those that its `[list …]` puts together. */
  private addCall(command: KnownCommand, words: WordNode[], call: Classification | undefined): void {
    const bodies = call === undefined ? [] : nestedCode(this.origin.text, words, call);
    for (const [index, word] of words.entries()) {
      const role = call?.words[index].role;
      const isForeign = role?.kind === "script" && role.frame === "foreign";
      const kind = isForeign || word.expand ? undefined : CODE_KINDS[role?.kind ?? ""];
      const listed = kind === "script" ? listedCommand(this.origin, word) : undefined;
      if (listed !== undefined) {
        this.addCall(command, listed.words, listed.call);
        continue;
      }
      this.addParts(word.parts, command);
      const appliesLambda = kind === "prefix" && /^(::)?apply\s/.test(word.literal ?? "");
      if (kind !== undefined && (word.literal === undefined || appliesLambda)) this.wrap(word, kind, command);
      if (mayBeCode(word, index, call)) this.registry.addLiteral({ word, owner: command });
      if (isForeign || call === undefined) continue;
      for (const body of bodies.filter((candidate) => candidate.word === index)) {
        const isUnbraced = Number(word.quoting !== "braced" || body.piece.quoting !== "braced");
        this.unbracedDepth += isUnbraced;
        this.addBody(body, command, words, call);
        this.unbracedDepth -= isUnbraced;
      }
    }
  }

  private addParts(parts: Part[], command: KnownCommand): void {
    for (const part of parts) {
      if (part.type === "script") this.addCommands(part.script, this.inside(command), "sparse");
      else if (part.type === "variable") this.addParts(part.index ?? [], command);
    }
  }

  private addBody(body: NestedCode, command: KnownCommand, words: WordNode[], call: Classification): void {
    const { role } = body;
    if (role.kind === "expression") {
      const { operands, problem } = parseExpression(this.origin.text, body.start, body.end);
      for (const operand of problem === undefined ? operands : []) this.addParts(operand.parts, command);
      return;
    }
    const around = this.surroundingsOf(role, command, words, call);
    if (body.word === 1) around.caughtCodes = [...around.caughtCodes, ...caughtCodesOf(call, words)];
    if (role.frame === "proc") this.functionBodies.push({ start: body.start, end: body.end, name: around.unit.name });
    if (role.loop || role.frame !== "same") this.mustListen = true;
    // A binding that starts with `+` is added to the old one.
    const start = role.frame === "global" && this.origin.text[body.start] === "+" ? body.start + 1 : body.start;
    const isClause = call.spec.name === "for" && !role.loop;
    const commandsBefore = command.children.length;
    this.addScript({ start, end: body.end }, around, isClause ? "sparse" : "full");
    const isEmptyLoop = role.loop && command.children.length === commandsBefore && /^(while|for)$/.test(call.spec.name);
    if (isEmptyLoop && this.canChange(around)) this.guard(command, start);
  }

  private surroundingsOf(
    role: ScriptRole,
    command: KnownCommand,
    words: WordNode[],
    call: Classification,
  ): Surroundings {
    const around = { ...this.inside(command), vocabulary: vocabularyWithin(role, command.vocabulary) };
    if (role.frame === "same") return around;
    if (role.frame === "class") return { ...around, isDefinition: true };
    if (role.frame !== "proc" && role.frame !== "global") return { ...around, floats: true, isDefinition: false };
    const name = words.findLast((_, index) => call.words[index].name === "name")?.literal?.replace(/^.*::/s, "");
    const unit = this.registry.addUnit(role.frame === "proc" ? "function" : "callback", name);
    return { ...around, unit, caughtCodes: [], floats: false, isDefinition: false };
  }

  private inside(command: KnownCommand): Surroundings {
    const { unit, scriptStart, caughtCodes, floats, isDefinition, vocabulary } = command;
    return { unit, parent: command, scriptStart, caughtCodes, floats, isDefinition, vocabulary };
  }

  /** Has the agent swap the word's value for its instrumented form, should that be the text of a literal. */
  private wrap(word: WordNode, kind: CodeKind, command: KnownCommand): void {
    const start = word.expand ? word.start + "{*}".length : word.start;
    const text = this.origin.text.slice(start, word.end);
    // A bare word may hold a `]`, which would end the wrapping early.
    const isSafe = word.parts.every(
      (part) => part.type !== "text" || word.quoting !== "bare" || !part.value.includes("]"),
    );
    if (!this.canChange(command) || !isSafe || text.includes(CODE_CLOSING)) return;
    this.insertions.push({ offset: start, text: codeOpening(kind) }, { offset: word.end, text: CODE_CLOSING });
  }
}
