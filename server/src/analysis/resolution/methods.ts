// Calls on objects and classes.
import type { Word } from "../../catalog";
import type { WordNode } from "../../syntax/tree";
import type { ClassDeclaration, ClassName } from "../model/declarations";
import type { CallReading, Context } from "../model/model";
import { setsVariable } from "../model/scope";
import { opaqueReading } from "../model/readings";
import { argumentsOfSole, soleVariable } from "../model/words";
import type { CallResolver } from "./calls";
import { SUBCOMMAND, acceptsCount, readProcedureCall } from "./procedure-calls";
import { symbolIn } from "./variables";

/** An object, by what the name of its class can mean; or the class itself. */
export interface Receiver {
  names: readonly string[];
  onClass?: boolean;
}

/** The methods that every object has in one class system or another. */
const BUILT_IN_METHODS = new Set(
  "destroy configure configurelist cget info isa eval variable varname unknown create new".split(" "),
);

type Asker = Pick<CallResolver, "resolution" | "section">;

/** The class of the object that a computed first word gives: `$self`, `[self]`, or a variable set by `Class new`. */
export function classOfReceiver(asker: Asker, word: WordNode, { owner, scope }: Context): Receiver | undefined {
  const variable = word.expand ? undefined : soleVariable(word);
  if (owner !== undefined) {
    if (variable === "type" && owner.system === "snit") return { names: owner.names, onClass: true };
    const isSelf = {
      oo: argumentsOfSole(word, "self")?.length === 0,
      itcl: variable === "this",
      snit: variable === "self",
    };
    if (isSelf[owner.system]) return { names: owner.names };
  }
  if (variable === undefined) return undefined;
  const { index, classes } = asker.resolution;
  const symbol = symbolIn(asker.resolution, asker.section, scope, variable);
  const assigned: (ClassName | undefined)[] =
    symbol.kind === "namespace"
      ? index.variables
          .inFile(symbol.name, asker.section.file)
          .flatMap((one) => (one.kind === "set" ? [one.className] : []))
      : scope
          .usesOf(variable)
          .filter(setsVariable)
          .map((use) => use.className);
  const [first] = assigned;
  const declaration = first && assigned.every((other) => other?.name === first.name) && classes.named(first);
  return declaration ? { names: [declaration.name] } : undefined;
}

/** Reads a call whose second word is the name of a method. */
export function readMethodCall(
  resolver: CallResolver,
  { names, onClass }: Receiver,
  words: readonly Word[],
): CallReading {
  const { classes, index } = resolver.resolution;
  const name = words[1]?.expand ? undefined : words[1]?.literal;
  if (name === undefined) return opaqueReading(words);
  const methods = classes.methodsNamed(names, name, onClass);
  // A subclass or a mixin can bring any method that the workspace has.
  const namesakes = index.commandsByTail.get(name).flatMap((other) => (other.kind === "method" ? [other] : []));
  if (methods.length === 0) {
    const reading = opaqueReading(words);
    const candidates = classes.methodsOf(names, onClass).map((method) => method.name);
    const isKnown =
      namesakes.length > 0 || BUILT_IN_METHODS.has(name) || candidates.some((one) => one.startsWith(`${name} `));
    reading.words[1] = SUBCOMMAND;
    if (!isKnown)
      reading.problems.push({ kind: "unknown-subcommand", word: 1, candidates: [...candidates, ...BUILT_IN_METHODS] });
    return reading;
  }
  const reading = readProcedureCall(resolver, methods, words, 2);
  const className = classes.lineageOf(names).names[0];
  const mayOverride = (other: (typeof namesakes)[number]): boolean =>
    other.owner?.system === "oo" &&
    (other.owner.guessed || classes.lineageOf(other.owner.names).names.includes(className));
  if (
    reading.problems.length > 0 &&
    namesakes.some((other) => acceptsCount(other, words.length - 2) && mayOverride(other))
  ) {
    reading.problems = [];
  }
  reading.namings = [{ word: 1, declarations: methods }];
  return reading;
}

export function readClassCall(
  resolver: CallResolver,
  { owner }: ClassDeclaration,
  words: readonly Word[],
): CallReading {
  const { classes } = resolver.resolution;
  const verb = words[1]?.literal ?? "";
  if (classes.methodsNamed(owner.names, verb, true).length > 0) {
    return readMethodCall(resolver, { names: owner.names, onClass: true }, words);
  }
  const firstArgument = verb === "new" ? 2 : 3;
  const constructors = classes.methodsNamed(owner.names, "constructor");
  const creates = owner.system === "oo" && (verb === "new" || verb === "create") && words.length >= firstArgument;
  if (!creates || constructors.length === 0 || !classes.lineageOf(owner.names).complete) return opaqueReading(words);
  const reading = readProcedureCall(resolver, constructors, words, firstArgument);
  if (verb === "create") reading.words[2] = { name: "name", role: { kind: "new-command" } };
  return reading;
}
