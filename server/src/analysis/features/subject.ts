// Finds what the cursor is on.
import { findByPrefix, type CommandSpec, type OptionSpec } from "../../catalog";
import type { Span } from "../../syntax/tree";
import type { CommandDeclaration, Load } from "../model/declarations";
import type { Call, SectionModel } from "../model/model";
import type { VariableUse } from "../model/scope";
import { candidateNames } from "../names";
import type { Resolution } from "../resolution/resolution";
import type { SourceFile } from "../source/source-file";
import { contentOf, innermost, touches } from "../spans";
import { commandOccurrencesIn } from "./command-occurrences";

/** Spans the name, in the model's section. */
export type Subject = Span & { model: SectionModel } & Meant;

type Meant =
  | { kind: "variable"; use: VariableUse }
  | { kind: "command"; declarations: readonly CommandDeclaration[]; spec?: CommandSpec }
  | { kind: "option"; spec: CommandSpec; option: OptionSpec }
  | { kind: "namespace"; name: string }
  | { kind: "load"; load: Load };

export function subjectAt(resolution: Resolution, file: SourceFile, fileOffset: number): Subject | undefined {
  const section = file.sectionAt(fileOffset);
  const model = resolution.modelOf(section);
  const offset = fileOffset - section.offset;
  const candidates: (Span & Meant)[] = [];
  for (const load of section.summary?.loads ?? []) {
    if (load.kind !== "binary") candidates.push({ kind: "load", load, start: load.start, end: load.end });
  }
  for (const call of model.calls) if (touches(call, offset)) candidates.push(...wordsOfCall(resolution, model, call));
  for (const { whole, declarations } of commandOccurrencesIn(resolution, model)) {
    if (declarations.length > 0) candidates.push({ kind: "command", declarations, ...whole });
  }
  for (const use of model.variables) {
    const start = model.section.text[use.start - 1] === "$" ? use.start - 1 : use.start;
    if (use.reachedBy === undefined && touches({ start, end: use.end }, offset)) {
      return { kind: "variable", use, start: use.start, end: use.end, model };
    }
  }
  const found = innermost(candidates, offset);
  return found && { ...found, model };
}

/** The words of a call that name something of the catalog, a mapped subcommand, or a namespace. */
function wordsOfCall(resolution: Resolution, model: SectionModel, call: Call): (Span & Meant)[] {
  const { words, reading, context } = call;
  const { file } = model.section;
  const { spec, procedures = [] } = reading;
  return words.flatMap((word, index): (Span & Meant)[] => {
    const { kind } = reading.words[index].role;
    const place = contentOf(word);
    if (word.literal === undefined) return [];
    if (index < reading.firstArgument && (kind === "command" || kind === "subcommand")) {
      const isLast = index === reading.firstArgument - 1;
      const named = isLast ? spec : resolution.finderFor(file).find(words[0].literal ?? "", context)?.spec;
      const declarations = isLast ? procedures : [];
      return named === undefined && declarations.length === 0
        ? []
        : [{ kind: "command", declarations, spec: named, ...place }];
    }
    const option = kind === "option" && spec && findByPrefix(spec.options, word.literal, file.catalog.version);
    if (option) return [{ kind: "option", spec, option, ...place }];
    if (kind !== "namespace") return [];
    const name = candidateNames(context.namespace, word.literal).find((one) => resolution.index.hasNamespace(one));
    return name === undefined ? [] : [{ kind: "namespace", name, ...place }];
  });
}
