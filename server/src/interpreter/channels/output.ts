// Writing: line ends, encoding, and when buffered bytes go to the driver.
import { type Encoding, INITIAL_STATE } from "../encodings/encoding";
import { binary } from "../encodings/unicode";
import { PosixError } from "../host/posix";
import { BlockSize } from "./block-size";
import type { ChannelDriver } from "./driver";

export type Buffering = "full" | "line" | "none";
export type OutputTranslation = "lf" | "cr" | "crlf";

const LINE_ENDS = { lf: "\n", cr: "\r", crlf: "\r\n" };
const LARGEST_WRITE = 1 << 18;

/** Text passes through three stages: as written, then encoded in a block that is not full, then due for the driver. */
export class ChannelOutput {
  readonly blockSize = new BlockSize();
  encoding: Encoding = binary;
  translation: OutputTranslation = "lf";
  buffering: Buffering = "full";
  eofCharacter = "";
  /** The driver has refused bytes that are due. */
  stalled = false;
  private state = INITIAL_STATE;
  private text = "";
  /** While `text` is shorter than this it cannot fill the block, however it encodes. Zero turns the fast path off. */
  private textLimit = 0;
  private block = "";
  private due: string[] = [];
  private dueStart = 0;
  private dueLength = 0;

  constructor(private readonly channel: { readonly driver: ChannelDriver }) {}

  /** The bytes that the driver has not taken yet. */
  get length(): number {
    this.encodeText();
    return this.block.length + this.dueLength;
  }

  /** Takes the text if nothing need be done about it yet, and says whether it did. */
  appendQuickly(text: string): boolean {
    if (this.text.length + text.length >= this.textLimit) return false;
    this.text += text;
    return true;
  }

  write(text: string): void {
    const endsLine = this.buffering === "line" ? text.lastIndexOf("\n") + 1 : 0;
    const isUnbuffered = this.buffering === "none" || this.channel.driver.wantsEachWrite;
    if (isUnbuffered || (endsLine > 0 && endsLine === text.length)) {
      this.text += text;
      return this.flush();
    }
    const size = this.blockSize.current;
    // A line end sends all of the block that it is in.
    const lineBlocks = endsLine === 0 ? 0 : Math.ceil(this.encode(text.slice(0, endsLine)) / size);
    const length = this.encode(text.slice(endsLine));
    const dueLength = Math.min(length, size * Math.max(lineBlocks, Math.floor(length / size)));
    if (dueLength > 0) {
      this.makeDue(dueLength);
      if (this.channel.driver.prefersBulk && endsLine === 0) this.blockSize.countFullBlock();
      if (!this.stalled) this.sendDue();
    }
    if (this.buffering !== "full") return;
    const widest = this.encoding.widest * (this.translation === "crlf" ? 2 : 1);
    this.textLimit = Math.floor((this.blockSize.current - this.block.length) / widest);
  }

  /** Adds bytes that need neither translating nor encoding. */
  appendBytes(bytes: string): void {
    this.encodeText();
    this.block += bytes;
  }

  flush(): void {
    this.encodeText();
    this.makeDue(this.block.length);
    this.blockSize.reset();
    this.sendDue();
  }

  /** Gives the driver all that is due, or as much as it takes. After a failure the rest is dropped. */
  sendDue(): void {
    const { driver } = this.channel;
    try {
      this.stalled = false;
      while (this.dueLength > 0 && !this.stalled) {
        if (driver.write === undefined) throw new PosixError("EINVAL");
        // Taken out first, since a driver that runs a script may come back here.
        const piece = this.takeDue(driver.takesAnyBlockSize ? LARGEST_WRITE : this.blockSize.current);
        const count = driver.write(piece);
        this.putBack(piece.slice(count));
        this.stalled = count === 0;
      }
      this.stalled ||= driver.flushBacklog?.() === false;
    } catch (error) {
      this.due = [];
      this.dueStart = this.dueLength = 0;
      throw error;
    }
  }

  /** Puts bytes before all others. */
  putBack(bytes: string): void {
    if (bytes === "") return;
    if (this.dueStart > 0) this.due[--this.dueStart] = bytes;
    else this.due.unshift(bytes);
    this.dueLength += bytes.length;
  }

  /** To be called before any setting changes, and whenever the next write needs the channel's checks. */
  encodeText(): void {
    this.textLimit = 0;
    if (this.text === "") return;
    const text = this.translation === "lf" ? this.text : this.text.replaceAll("\n", LINE_ENDS[this.translation]);
    const { bytes, state } = this.encoding.encode(text, this.state, false);
    this.text = "";
    this.block += bytes;
    this.state = state;
  }

  /** Returns an encoding with shift states to its first. */
  finishEncoding(): void {
    this.encodeText();
    if (this.state !== INITIAL_STATE) this.block += this.encoding.encode("", this.state, true).bytes;
    this.state = INITIAL_STATE;
  }

  /** Gives the length of the block with the text in it. */
  private encode(text: string): number {
    this.text += text;
    this.encodeText();
    return this.block.length;
  }

  private makeDue(length: number): void {
    if (length === 0) return;
    this.due.push(this.block.slice(0, length));
    this.dueLength += length;
    this.block = this.block.slice(length);
  }

  private takeDue(limit: number): string {
    let piece = "";
    do {
      piece += this.due[this.dueStart];
      this.due[this.dueStart++] = "";
    } while (this.channel.driver.takesAnyBlockSize && piece.length < limit && this.dueStart < this.due.length);
    if (this.dueStart === this.due.length) this.dueStart = this.due.length = 0;
    this.dueLength -= piece.length;
    this.putBack(piece.slice(limit));
    return piece.slice(0, limit);
  }
}
