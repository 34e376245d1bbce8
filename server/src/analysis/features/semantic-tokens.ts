import type { Span } from "../../syntax/tree";
import type { CommandDeclaration } from "../model/declarations";
import type { Call, SectionModel } from "../model/model";
import { setsVariable, type VariableUse } from "../model/scope";
import type { Resolution } from "../resolution/resolution";
import { symbolOf } from "../resolution/variables";
import type { SourceFile } from "../source/source-file";
import { contentOf, shift } from "../spans";
import { commandOccurrencesIn } from "./command-occurrences";
import { modelsIn } from "./structure";

export const TOKEN_TYPES = [
  "namespace",
  "class",
  "function",
  "method",
  "parameter",
  "variable",
  "property",
  "keyword",
] as const;
/** `static` marks a global or namespace variable, and `link` a name that stands for another variable. */
export const TOKEN_MODIFIERS = ["declaration", "modification", "defaultLibrary", "static", "link"] as const;

export interface Token extends Span {
  type: (typeof TOKEN_TYPES)[number];
  modifiers: (typeof TOKEN_MODIFIERS)[number][];
}

const CONTROL_COMMANDS = new Set(
  "break catch continue for foreach global if lmap proc return switch tailcall throw try uplevel upvar variable while yield".split(
    " ",
  ),
);

/** In order, each on one line, and none overlapping another. */
export function semanticTokens(resolution: Resolution, file: SourceFile, span?: Span): Token[] {
  const all = modelsIn(resolution, file, span).flatMap((model) => {
    const tokens = tokensIn(resolution, model).filter((token) => /^[^\s[]+$/.test(model.textOf(token)));
    return tokens.map((token) => ({ ...token, ...shift(token, model.section.offset) }));
  });
  let end = 0;
  return all
    .sort((first, second) => first.start - second.start)
    .filter((token) => {
      if (token.start < end || (span !== undefined && (token.end < span.start || token.start > span.end))) return false;
      end = token.end;
      return true;
    });
}

function tokensIn(resolution: Resolution, model: SectionModel): Token[] {
  const commands = commandOccurrencesIn(resolution, model).flatMap(
    ({ whole, declarations, isDeclaration }): Token[] => {
      return declarations.length === 0
        ? []
        : [{ ...whole, type: typeOf(declarations[0]), modifiers: isDeclaration ? ["declaration"] : [] }];
    },
  );
  const variables = model.variables
    .filter((use) => use.reachedBy === undefined)
    .map((use) => variableToken(resolution, model, use));
  return [...commands, ...variables, ...model.calls.flatMap(builtInTokens)];
}

function typeOf({ kind }: CommandDeclaration): Token["type"] {
  return kind === "method" || kind === "class" ? kind : "function";
}

function variableToken(resolution: Resolution, { section }: SectionModel, use: VariableUse): Token {
  const { start, end, scope, name, access } = use;
  const symbol = symbolOf(resolution, section, use);
  const modifiers: Token["modifiers"] = [];
  if (access === "parameter" || access === "declare" || access === "link") modifiers.push("declaration");
  else if (setsVariable(use) || access === "update") modifiers.push("modification");
  if (symbol.kind === "namespace")
    modifiers.push(section.file.catalog.variable(symbol.name) ? "defaultLibrary" : "static");
  if (symbol.kind !== "member" && scope.links?.has(name)) modifiers.push("link");
  const isParameter = scope.usesOf(name)[0].access === "parameter";
  return {
    start,
    end,
    type: symbol.kind === "member" ? "property" : isParameter ? "parameter" : "variable",
    modifiers,
  };
}

function builtInTokens({ words, reading }: Call): Token[] {
  const { spec } = reading;
  return words.flatMap((word, index): Token[] => {
    const { kind } = reading.words[index].role;
    if (spec === undefined || word.literal === undefined) return [];
    const place = contentOf(word);
    if (kind === "namespace") return [{ ...place, type: "namespace", modifiers: [] }];
    if (kind === "keyword" || (kind === "command" && CONTROL_COMMANDS.has(spec.name)))
      return [{ ...place, type: "keyword", modifiers: [] }];
    return kind === "command" || kind === "subcommand"
      ? [{ ...place, type: "function", modifiers: ["defaultLibrary"] }]
      : [];
  });
}
