import type { Span } from "../../syntax/tree";
import type { Call } from "../model/model";
import { soleVariable } from "../model/words";
import type { Resolution } from "../resolution/resolution";
import type { SourceFile } from "../source/source-file";
import { touches } from "../spans";
import { modelsIn } from "./structure";

export interface InlayHint {
  offset: number;
  label: string;
}

/** Before each argument of a proc or method, the parameter that it goes to, unless the argument says as much. */
export function inlayHints(resolution: Resolution, file: SourceFile, span: Span): InlayHint[] {
  return modelsIn(resolution, file, span)
    .flatMap(({ calls, section }) => calls.flatMap((call) => hintsFor(call, section.offset)))
    .filter(({ offset }) => touches(span, offset))
    .sort((first, second) => first.offset - second.offset);
}

function hintsFor({ words, reading, form }: Call, sectionOffset: number): InlayHint[] {
  if (reading.procedures === undefined || form !== "written") return [];
  return words.flatMap((word, index) => {
    const { name } = reading.words[index];
    const isPlain = name === "" || name === "args" || name === (soleVariable(word) ?? word.literal);
    return index < reading.firstArgument || isPlain ? [] : [{ offset: sectionOffset + word.start, label: `${name}:` }];
  });
}
