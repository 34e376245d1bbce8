// Tells what kind of object a computed first word gives.
import type { CommandSpec } from "../../catalog";
import type { WordNode } from "../../syntax/tree";
import type { ClassName, CommandDeclaration } from "../model/declarations";
import type { Context } from "../model/model";
import { setsVariable } from "../model/scope";
import { classOfNewObject } from "../model/variables";
import { argumentsOfSole, soleVariable } from "../model/words";
import type { Section } from "../source/section";
import type { Resolution } from "./resolution";
import { symbolIn } from "./variables";

/** An object, by what the name of its class can mean; or the class itself. */
export interface Receiver {
  names: readonly string[];
  onClass?: boolean;
  /** It is the object that runs the method, so it may well be of a subclass. */
  isSelf?: boolean;
  /** `oo::objdefine` gives it more than its class has. */
  isExtended?: boolean;
}

interface Asker {
  resolution: Resolution;
  section: Section;
}

/** For `$self`, `[self]`, `[Class new]`, and a variable that is set from that. */
export function classOfReceiver(asker: Asker, word: WordNode, context: Context): Receiver | undefined {
  const { owner } = context;
  if (owner !== undefined && !word.expand) {
    const variable = soleVariable(word);
    if (variable === "type" && owner.system === "snit") return { names: owner.names, onClass: true, isSelf: true };
    const isSelf =
      owner.system === "oo"
        ? argumentsOfSole(word, "self")?.every(({ literal }) => literal === "object")
        : variable === (owner.system === "itcl" ? "this" : "self");
    if (isSelf) return { names: owner.names, isSelf };
  }
  const creator = creatorOf(asker, word, context);
  const declaration = creator && asker.resolution.classes.named(creator);
  return declaration && { names: [declaration.name] };
}

/** For an object that is made under a name. If the method is one of its own, it stands in the place of its class. */
export function receiverOfObject(
  { classes, index }: Resolution,
  object: CommandDeclaration,
  method = "",
): Receiver | undefined {
  const made = object.kind === "object" && object.className !== undefined ? classes.named(object.className) : undefined;
  if (made === undefined) return undefined;
  const isExtended = index.membersByClass.has(object.name);
  const isOwnMethod = isExtended && classes.methodsNamed([object.name], method).length > 0;
  return { names: [isOwnMethod ? object.name : made.name], isExtended };
}

/** For what a command of the catalog made: `$frame.list` after `listbox $frame.list`, or a variable set from that. */
export function instanceOfReceiver(asker: Asker, word: WordNode, context: Context): CommandSpec | undefined {
  const { resolution, section } = asker;
  if (word.expand) return undefined;
  const named = context.scope.instances?.get(section.text.slice(word.contentStart, word.contentEnd));
  const creator = named === undefined ? creatorOf(asker, word, context) : undefined;
  return named ?? (creator && resolution.finderFor(section.file).find(creator.name, context)?.spec?.instance);
}

/** The class or command that made the word's value, if all assignments agree on it. */
function creatorOf({ resolution, section }: Asker, word: WordNode, context: Context): ClassName | undefined {
  if (word.expand) return undefined;
  const { scope, namespace } = context;
  const variable = soleVariable(word);
  if (variable === undefined) return classOfNewObject(section.file.catalog, word, namespace);
  const symbol = symbolIn(resolution, section, scope, variable);
  const assignments =
    symbol.kind === "namespace"
      ? resolution.index.variables.inFile(symbol.name, section.file).filter(({ kind }) => kind === "set")
      : scope.usesOf(variable).filter(setsVariable);
  const first = assignments[0]?.className;
  return first && assignments.every(({ className }) => className?.name === first.name) ? first : undefined;
}
