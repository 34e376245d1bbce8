import type { Span } from "../../../syntax/tree";
import type { Context } from "../../model/model";
import { matchesWildcards, tailOf } from "../../names";
import { contentOf } from "../../spans";
import type { Inspection } from "../finding";

/** Widgets, the fields of a binding, a stray brace (a syntax error) and the placeholders of templates. */
const NOT_A_COMMAND_NAME = /^[.%+}]|^$|[@%]/;

export function unknownCommand({ model, resolution, suspects }: Inspection): void {
  const { file } = model.section;

  function suspect(name: string, place: Span, context: Context, hasOption: boolean): void {
    if (context.silent || NOT_A_COMMAND_NAME.test(name)) return;
    const { extraCommands } = file.project.settings;
    if (extraCommands.some((pattern) => matchesWildcards(pattern.replace(/^::/, ""), name.replace(/^::/, "")))) return;
    // Something like `struct::tree name` may have created it.
    if (resolution.index.mentions.inFile(tailOf(name), file).length > 0) return;
    const { namespace, vocabulary, owner, scope } = context;
    const isInOpenClass = owner !== undefined && !resolution.classes.lineageOf(owner.names).complete;
    const mayBeMethod = isInOpenClass && (owner.system === "itcl" || scope.kind !== "local");
    const doubtful = context.guarded || context.guessed || mayBeMethod;
    suspects.push({ kind: "command", name, ...place, namespace, vocabulary, owner, doubtful, hasOption });
  }

  for (const { words, reading, context } of model.calls) {
    const [head] = words;
    if (!reading.unresolved || head.literal === undefined) continue;
    const hasOption = words.some((word) => /^-[a-z]/.test(word.literal ?? ""));
    suspect(head.literal, contentOf(head), context, hasOption);
  }
}
