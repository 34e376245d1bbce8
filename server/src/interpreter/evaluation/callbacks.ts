import type { Outcome } from "../completion";
import type { Interp } from "../interp";
import { formatItems, stringOf, type Value } from "../values/value";
import { runScript, runWords } from "./run";
import { scriptOf } from "./script";
import { constantValue } from "./terms";

/** Runs the text of a script with more words appended. A plain command keeps its words, and so their places. */
export function runCallback(interp: Interp, prefix: Value, appended: Value[]): Outcome {
  const script = scriptOf(prefix);
  const text = (): string => `${stringOf(prefix)} ${formatItems(["x", ...appended]).slice(2)}`;
  const [site, ...others] = script.sites;
  if (site !== undefined && others.length === 0 && site.end === script.end && !site.problem && !site.expanded) {
    const words = site.words.map(constantValue);
    if (!words.includes(undefined)) return runWords(interp, [...(words as Value[]), ...appended], text);
  }
  return runScript(interp, scriptOf(text()), "direct", "eval");
}
