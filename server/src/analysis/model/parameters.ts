import { parseListInPlace } from "../../catalog";
import type { WordNode } from "../../syntax/tree";
import type { ProcedureDeclaration, ProcedureParameter } from "./declarations";
import type { Context } from "./model";
import type { Walker } from "./walker";
import { listElements } from "./words";

/** A proc, a method or a lambda. */
type Parameterized = Pick<ProcedureDeclaration, "parameters">;

/** Reads a parameter list, and reports what `proc` would refuse in it. Gives nothing if it is computed or bad. */
export function parametersOf(walker: Walker, word: WordNode, context: Context): ProcedureParameter[] | undefined {
  const elements = listElements(walker.text, word);
  if (elements === undefined) {
    const problem = word.quoting === "braced" ? parseListInPlace(walker.text, word).problem : undefined;
    if (problem !== undefined) walker.report("list", problem, problem.message, context);
    return undefined;
  }
  const parameters: ProcedureParameter[] = [];
  for (const element of elements) {
    const fields = element.quoting === "bare" ? [element] : parseListInPlace(walker.text, element).elements;
    if (fields.length === 0 || fields.length > 2) {
      const tooMany = `too many fields in argument specifier "${element.value}"`;
      walker.report("list", element, fields.length === 0 ? "argument with no name" : tooMany, context);
      return undefined;
    }
    const { value: name, contentStart: start, contentEnd: end } = fields[0];
    parameters.push({ name, start, end, defaultValue: fields[1]?.value });
  }
  return parameters;
}

export function isVariadic(parameters: readonly ProcedureParameter[]): boolean {
  return parameters.at(-1)?.name === "args";
}

/** How many arguments a proc takes. A default counts only if no required parameter follows it. */
export function arityOf({ parameters }: Parameterized): { minimum: number; maximum: number } {
  if (parameters === undefined) return { minimum: 0, maximum: Infinity };
  let minimum = parameters.length - Number(isVariadic(parameters));
  while (minimum > 0 && parameters[minimum - 1].defaultValue !== undefined) minimum--;
  return { minimum, maximum: isVariadic(parameters) ? Infinity : parameters.length };
}

/** Each parameter as Tcl's error messages write it. */
export function parameterLabels({ parameters }: Parameterized): string[] {
  if (parameters === undefined) return ["?arg ...?"];
  return parameters.map(({ name, defaultValue }, index) => {
    if (index === parameters.length - 1 && name === "args") return "?arg ...?";
    return defaultValue === undefined ? name : `?${name}?`;
  });
}
