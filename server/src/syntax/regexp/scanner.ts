import { ERROR_MESSAGES, type Note, type RegexpError, type RegexpFlags } from "./tree";

export type Dialect = "advanced" | "extended" | "basic" | "literal";

/** Unwinds the parser at the first fault; `parseRegexp` catches it. */
export class PatternFault {
  constructor(readonly error: RegexpError) {}
}

const EMBEDDED_FLAGS: Record<string, RegexpFlags> = {
  c: { nocase: false },
  i: { nocase: true },
  m: { lineStop: true, lineAnchor: true },
  n: { lineStop: true, lineAnchor: true },
  p: { lineStop: true, lineAnchor: false },
  s: { lineStop: false, lineAnchor: false },
  w: { lineStop: false, lineAnchor: true },
  t: { expanded: false },
  x: { expanded: true },
};

const EMBEDDED_DIALECTS: Record<string, Dialect> = { b: "basic", e: "extended", q: "literal" };

const SPACE = /[\s\u0085\u180e\u200b\u2060]/;

function isLetter(character: string): boolean {
  return character < "\x80" ? /[a-z]/i.test(character) : /\p{L}/u.test(character);
}

export function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}

export function isAlphanumeric(character: string): boolean {
  return character < "\x80" ? /[a-z0-9]/i.test(character) : /[\p{L}\p{Nd}]/u.test(character);
}

/** A position in a pattern, with the options in force and what has been seen so far. */
export class Scanner {
  offset = 0;
  dialect: Dialect = "advanced";
  groupCount = 0;
  readonly notes = new Set<Note>();

  constructor(
    readonly pattern: string,
    readonly flags: RegexpFlags,
  ) {}

  atEnd(): boolean {
    return this.offset >= this.pattern.length;
  }

  /** The next character, or the empty string at the end. */
  peek(): string {
    return this.pattern.charAt(this.offset);
  }

  next(): string {
    return this.pattern.charAt(this.offset++);
  }

  sees(text: string): boolean {
    return this.pattern.startsWith(text, this.offset);
  }

  take(text: string): boolean {
    if (!this.sees(text)) return false;
    this.offset += text.length;
    return true;
  }

  note(...notes: Note[]): void {
    for (const note of notes) this.notes.add(note);
  }

  fail(code: RegexpError["code"]): never {
    throw new PatternFault({ code, message: ERROR_MESSAGES[code], offset: Math.min(this.offset, this.pattern.length) });
  }

  /** Reads a leading `***=` or `***:`, and embedded options. */
  readPrefixes(): void {
    if (this.pattern.length > 3 && this.take("***")) {
      const director = this.next();
      if (director === "?") this.fail("REG_BADPAT");
      if (director !== "=" && director !== ":") this.fail("REG_BADRPT");
      this.note("REG_UNONPOSIX");
      if (director === "=") {
        this.dialect = "literal";
        return;
      }
    }
    if (!this.sees("(?") || !isLetter(this.pattern.charAt(this.offset + 2))) return;
    this.note("REG_UNONPOSIX");
    this.offset += 2;
    while (isLetter(this.peek())) this.applyOption(this.next());
    if (!this.take(")")) this.fail("REG_BADOPT");
  }

  private applyOption(letter: string): void {
    if (letter in EMBEDDED_DIALECTS) this.dialect = EMBEDDED_DIALECTS[letter];
    else if (letter in EMBEDDED_FLAGS) Object.assign(this.flags, EMBEDDED_FLAGS[letter]);
    else this.fail("REG_BADOPT");
  }

  /** Skips the white space and `#` comments of the expanded syntax. */
  skipLayout(): void {
    if (!this.flags.expanded) return;
    const start = this.offset;
    for (;;) {
      if (SPACE.test(this.peek())) this.offset++;
      else if (this.peek() === "#") this.skipPast("\n");
      else break;
    }
    if (this.offset > start) this.note("REG_UNONPOSIX");
  }

  /** Skips layout and `(?#…)` comments. */
  skipIgnored(): void {
    this.skipLayout();
    while (this.dialect === "advanced" && this.take("(?#")) {
      this.note("REG_UNONPOSIX");
      this.skipPast(")");
      this.skipLayout();
    }
  }

  private skipPast(terminator: string): void {
    const found = this.pattern.indexOf(terminator, this.offset);
    this.offset = found < 0 ? this.pattern.length : found + 1;
  }
}
