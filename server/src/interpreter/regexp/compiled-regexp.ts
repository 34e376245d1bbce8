import type { ParsedRegexp } from "../../syntax/regexp";
import { AutomatonMatcher } from "./automaton-matcher";
import type { Matcher, RegexpMatch } from "./matcher";
import { NativeMatcher } from "./native-matcher";
import { longestNativeText } from "./native-proof";
import { Pattern } from "./pattern";

/** A pattern that is ready to match. Each text goes to `RegExp` if that is safe, and to the automata if not. */
export class CompiledRegexp implements Matcher {
  readonly groupCount: number;
  private readonly pattern: Pattern;
  private longestNativeText: number;
  private native: Matcher | undefined = undefined;
  private automaton: Matcher | undefined = undefined;

  constructor(readonly parsed: ParsedRegexp) {
    this.groupCount = parsed.groupCount;
    this.pattern = new Pattern(parsed);
    this.longestNativeText = longestNativeText(this.pattern);
  }

  test(text: string, start = 0): boolean {
    try {
      return this.matcherFor(text.length - start).test(text, start);
    } catch (failure) {
      return this.matcherAfter(failure).test(text, start);
    }
  }

  exec(text: string, start = 0): number[] | undefined {
    try {
      return this.matcherFor(text.length - start).exec(text, start);
    } catch (failure) {
      return this.matcherAfter(failure).exec(text, start);
    }
  }

  match(text: string, start = 0): RegexpMatch | undefined {
    try {
      return this.matcherFor(text.length - start).match(text, start);
    } catch (failure) {
      return this.matcherAfter(failure).match(text, start);
    }
  }

  private matcherFor(length: number): Matcher {
    if (length <= this.longestNativeText) return (this.native ??= new NativeMatcher(this.pattern));
    return (this.automaton ??= new AutomatonMatcher(this.pattern));
  }

  /** `RegExp` throws when a pattern is too large for it, or a very long text fills its backtracking stack. */
  private matcherAfter(failure: unknown): Matcher {
    if (this.longestNativeText < 0) throw failure;
    this.longestNativeText = -1;
    return this.matcherFor(0);
  }
}
