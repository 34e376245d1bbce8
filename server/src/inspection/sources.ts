// Where code was written.
import type { Site } from "../interpreter/evaluation/script";
import type { Source as Code } from "../interpreter/evaluation/source";
import type { Location, Source } from "./types";

/** The source in which the user sees the code, and the offset at which it starts there. */
export function writtenPlaceOf(code: Code): { source: Code; start: number } {
  return code.origin ?? { source: code, start: 0 };
}

export class Sources {
  private readonly described = new WeakMap<Code, Source>();
  /** Generated code is known by its text, so that a script that is made again is the same source. */
  private readonly generated = new Map<string, Source>();
  private readonly texts: string[] = [];

  /** `spell` gives the path by which a file is to be known. */
  constructor(private readonly spell: (path: string) => string = (path) => path) {}

  locate(site: Site): Location {
    const { source, start } = writtenPlaceOf(site.source);
    const { line, column } = source.placeAt(start + site.start);
    return { source: this.describe(source), line: line + 1, column: column + 1 };
  }

  /** Generated code is given a number, and its text is kept from then on. */
  describe(code: Code): Source {
    return this.find(code) ?? this.addGenerated(code.text);
  }

  /** As `describe`, but gives nothing for generated code that has no number yet. */
  find(code: Code): Source | undefined {
    if (code.path === undefined) return this.generated.get(code.text);
    let source = this.described.get(code);
    if (source === undefined) this.described.set(code, (source = { path: this.spell(code.path) }));
    return source;
  }

  generatedText(id: number): string | undefined {
    return this.texts[id - 1];
  }

  private addGenerated(text: string): Source {
    const generated = this.texts.push(text);
    const source = { generated, name: `generated-${generated}.tcl` };
    this.generated.set(text, source);
    return source;
  }
}
