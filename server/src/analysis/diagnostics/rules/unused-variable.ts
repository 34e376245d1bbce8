import { isQualified, offsetsOfName } from "../../names";
import { UNSEEN_CODE } from "../../model/scope";
import { symbolIn } from "../../resolution/variables";
import { finding, quoted, type Inspection } from "../finding";

/** Only what `set` assigns: loops, `regexp` and `lassign` often need names for values that nobody wants. */
export function unusedVariable({ model, resolution, findings }: Inspection): void {
  const readByName = new Set(model.computedWords.map(({ scope }) => scope));
  for (const scope of model.scopes) {
    const isOpen =
      scope.broken || scope.computedNames.includes(UNSEEN_CODE) || readByName.has(scope) || scope.owner?.guessed;
    if (scope.kind !== "local" || isOpen) continue;
    for (const [name, uses] of scope.uses) {
      if (!uses.every((use) => use.isAssignment && !use.context.scopeGuessed)) continue;
      if (name.startsWith("_") || isQualified(name) || uses[0].context.silent) continue;
      const body = model.textOf(scope.body);
      if (offsetsOfName(body, name).length !== uses.length || /\binfo (locals|vars)|\bsubst /.test(body)) continue;
      if (symbolIn(resolution, model.section, scope, name).kind !== "local") continue;
      findings.push(finding("unused-variable", uses[0], `variable ${quoted(name)} is set but never used`));
    }
  }
}
