// Input that has come from the driver. It stays undecoded, so `tell` is exact and the encoding can change at any point.
import { type Decoded, type Encoding, INITIAL_STATE, decodeAll, isAscii } from "../encodings/encoding";
import { binary, latin1 } from "../encodings/unicode";

export type Translation = "auto" | "lf" | "cr" | "crlf";

const CARRIAGE_RETURN = 13;

export class InputBuffer {
  encoding: Encoding = binary;
  translation: Translation = "auto";
  eofCharacter = "";
  /** The encoding's shift state at `position`. */
  state = INITIAL_STATE;
  private bytes = "";
  private position = 0;
  /** Before this offset, no byte needs translating or ends the input. Below `position` it turns the fast paths off. */
  private plainEnd = -1;
  /** Each byte is its own character. */
  private verbatim = false;

  get length(): number {
    return this.bytes.length - this.position;
  }

  append(bytes: string): void {
    this.replace(this.bytes.slice(this.position) + bytes);
  }

  prepend(bytes: string): void {
    this.replace(bytes + this.bytes.slice(this.position));
  }

  /** Empties the buffer, and gives what it held. */
  takeAll(): string {
    const rest = this.bytes.slice(this.position);
    this.replace("");
    return rest;
  }

  /** Decodes up to `limit` characters out of the next `window` bytes, and leaves them in the buffer. */
  peek(window: number, limit: number, final: boolean): Decoded {
    const bytes = this.bytes.slice(this.position, this.position + window);
    return this.encoding.decode(bytes, this.state, final && window >= this.length, limit);
  }

  /** Removes the first `count` characters of what `peek` gave, and gives their bytes. */
  consume(peeked: Decoded, count: number): string {
    const { used, state } = count === peeked.text.length ? peeked : this.peek(peeked.used + 4, count, true);
    this.state = state;
    this.position += used;
    return this.bytes.slice(this.position - used, this.position);
  }

  closeFastPaths(): void {
    this.plainEnd = -1;
  }

  openFastPaths(): void {
    const { encoding } = this;
    if (!encoding.extendsAscii || this.state !== INITIAL_STATE || this.translation === "cr") return;
    this.verbatim ||= isAscii(this.bytes);
    this.findPlainEnd();
  }

  /** The next line, if it is whole and nothing about it is special. */
  takePlainLine(): string | undefined {
    const { bytes, position, plainEnd } = this;
    if (plainEnd < position) return undefined;
    const newline = bytes.indexOf("\n", position);
    let end = newline;
    if (newline < 0) return undefined;
    if (newline < plainEnd) {
      if (this.translation === "crlf") return undefined;
      this.position = newline + 1;
    } else {
      const isCrLf = newline === plainEnd + 1 && bytes.charCodeAt(plainEnd) === CARRIAGE_RETURN;
      if (!isCrLf || this.eofCharacter !== "") return undefined;
      end = plainEnd;
      this.position = newline + 1;
      this.findPlainEnd();
    }
    const line = bytes.slice(position, end);
    return this.verbatim ? detach(line) : decodeAll(this.encoding, detach(line));
  }

  /** The next `count` characters, if they are there and nothing about them is special. */
  takePlainText(count: number): string | undefined {
    if (!this.verbatim || this.position + count > this.plainEnd) return undefined;
    this.position += count;
    return this.bytes.slice(this.position - count, this.position);
  }

  /** To be called when the encoding, the translation or the end-of-file character has changed. */
  reconsider(): void {
    this.plainEnd = -1;
    this.verbatim = this.encoding === binary || this.encoding === latin1;
  }

  private replace(bytes: string): void {
    this.bytes = bytes;
    this.position = 0;
    this.reconsider();
  }

  private findPlainEnd(): void {
    const carriageReturn = this.translation === "lf" ? this.bytes.length : this.find("\r");
    this.plainEnd = this.eofCharacter === "" ? carriageReturn : Math.min(carriageReturn, this.find(this.eofCharacter));
  }

  private find(byte: string): number {
    const index = this.bytes.indexOf(byte, this.position);
    return index < 0 ? this.bytes.length : index;
  }
}

/** A slice keeps its whole buffer alive, which a script that keeps a few lines of a huge file cannot afford. */
function detach(slice: string): string {
  return (slice + "\n").slice(0, -1);
}
