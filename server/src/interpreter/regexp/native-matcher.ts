import { isLineStart } from "./context";
import type { Matcher, RegexpMatch } from "./matcher";
import { nativeSource } from "./native-source";
import type { Pattern } from "./pattern";

const CONSTRAINTS_THAT_LOOK_BACK = /Start|word/i;

/** The `RegExp` objects for one source. That which tells the offsets of groups is several times slower. */
class NativeForms {
  readonly plain: RegExp;
  private indexed: RegExp | undefined = undefined;

  constructor(source: string) {
    this.plain = new RegExp(source, "g");
  }

  get withIndices(): RegExp {
    return (this.indexed ??= new RegExp(this.plain, "gd"));
  }
}

/** Matches through JavaScript's `RegExp`. Only for patterns that `longestNativeText` allows. */
export class NativeMatcher implements Matcher {
  private readonly atLineStart: NativeForms;
  private withinLine: NativeForms | undefined = undefined;
  /** Whether the text before the start of a search must be cut off, lest a constraint see it. */
  private readonly looksBack: boolean;

  constructor(private readonly pattern: Pattern) {
    this.atLineStart = new NativeForms(nativeSource(pattern, true));
    this.looksBack = pattern.hasConstraint((name) => CONSTRAINTS_THAT_LOOK_BACK.test(name));
  }

  test(text: string, start: number): boolean {
    if (start > 0) return this.match(text, start) !== undefined;
    const { plain } = this.atLineStart;
    plain.lastIndex = 0;
    return plain.test(text);
  }

  exec(text: string, start: number): number[] | undefined {
    const match = this.search(text, start, this.pattern.groupCount > 0);
    if (match === undefined) return undefined;
    if (match.indices === undefined) return [match.index, match.index + match[0].length];
    const shift = this.looksBack ? start : 0;
    const offsets: number[] = [];
    for (const span of match.indices) {
      if (span === undefined) offsets.push(-1, -1);
      else offsets.push(span[0] + shift, span[1] + shift);
    }
    return offsets;
  }

  match(text: string, start: number): RegexpMatch | undefined {
    return this.search(text, start, false);
  }

  private search(text: string, start: number, needsIndices: boolean): RegExpExecArray | undefined {
    const shift = this.looksBack ? start : 0;
    const forms = isLineStart(text, shift) ? this.atLineStart : this.formsWithinLine();
    const expression = needsIndices ? forms.withIndices : forms.plain;
    expression.lastIndex = start - shift;
    const match = expression.exec(shift === 0 ? text : text.slice(shift));
    if (match === null) return undefined;
    if (shift > 0) match.index += shift;
    return match;
  }

  private formsWithinLine(): NativeForms {
    return (this.withinLine ??= new NativeForms(nativeSource(this.pattern, false)));
  }
}
