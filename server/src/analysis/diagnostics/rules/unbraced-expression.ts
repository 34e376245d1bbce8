import type { WordNode } from "../../../syntax/tree";
import { parseExpression } from "../../../syntax/expression";
import type { SectionModel } from "../../model/model";
import { soleCommand, soleVariable } from "../../model/words";
import { finding, type Fix, type Inspection } from "../finding";

export function unbracedExpression({ model, findings }: Inspection): void {
  for (const { words, reading, context, form } of model.callsWithNotation) {
    const command = reading.spec?.name;
    if (command === undefined || form !== "written" || context.silent || context.guessed) continue;
    const isUnbraced = (word: WordNode, index: number): boolean =>
      word.literal === undefined && !word.expand && reading.words[index].role.kind.startsWith("expression");
    if (!words.some(isUnbraced)) continue;
    for (const group of command === "expr" ? [words.slice(1)] : words.filter(isUnbraced).map((word) => [word])) {
      // `expr $formula` and `if [test]` are meant as they stand.
      const isLoop = command === "while" || command === "for";
      if (group.length === 1 && !isLoop && (command === "expr" ? soleVariable(group[0]) : soleCommand(group[0])))
        continue;
      const harm = isLoop
        ? "it is substituted only once, before the loop starts"
        : "it is substituted twice, which is slow and can run data as code";
      const place = { start: group[0].start, end: group[group.length - 1].end };
      findings.push(
        finding(
          "unbraced-expression",
          place,
          `the expression is not in braces, so ${harm}`,
          bracingFixes(model, group),
        ),
      );
    }
  }
}

/** Braces are offered where the text is an expression as it stands, so not for `$a $operator $b`. */
function bracingFixes(model: SectionModel, group: WordNode[]): Fix[] {
  const [first] = group;
  const { start, end } = { start: first.start, end: group[group.length - 1].end };
  const text = model.textOf(group.length === 1 ? { start: first.contentStart, end: first.contentEnd } : { start, end });
  const keepsMeaning =
    (group.length === 1 || group.every((word) => word.quoting === "bare")) &&
    !/\\[^\r\n]|[{}]/.test(text.replace(/\$\{\w+\}/g, ""));
  if (!keepsMeaning || parseExpression(text, 0, text.length, { acceptCrLf: true }).problem !== undefined) return [];
  return [{ title: "Put the expression in braces", edits: [{ start, end, text: `{${text}}` }] }];
}
