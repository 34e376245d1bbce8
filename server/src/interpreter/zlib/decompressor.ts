import type { GZheader, ZStream } from "pako";
import { bufferOf, collectOutput, errorOf, pako, setInput, WINDOW_BITS, type Format } from "./library";
import type { Settings } from "./settings";

/** Decompresses one stream of bytes. Input is kept until output is asked for. */
export class Decompressor {
  /** Filled in as the input is read, for the gzip format. */
  readonly header: GZheader = new (pako().GZheader)();
  isFinished = false;
  private readonly stream: ZStream = new (pako().ZStream)();
  /** Input that zlib has not been shown yet. */
  private waiting = "";
  private dictionary: string | undefined = undefined;

  constructor(
    private readonly format: Format,
    { dictionary }: Settings,
  ) {
    pako().zlibInflateInit2(this.stream, WINDOW_BITS[format]);
    setInput(this.stream, bufferOf(""));
    if (format === "gzip") pako().zlibInflateGetHeader(this.stream, this.header);
    if (dictionary) this.useDictionary(dictionary);
  }

  get checksum(): number {
    return this.stream.adler >>> 0;
  }

  /** zlib's own words for what is wrong with the input. */
  get fault(): string {
    return this.stream.msg;
  }

  /** Raw data take a dictionary at once; the zlib format asks for it when it needs one. */
  useDictionary(dictionary: string): void {
    this.dictionary = dictionary;
    if (this.format === "raw") pako().zlibInflateSetDictionary(this.stream, bufferOf(dictionary));
  }

  feed(bytes: string): void {
    this.waiting += bytes;
  }

  /** Gives at most `limit` bytes, and fewer if the input goes no further. */
  read(limit = Infinity): string {
    if (this.isFinished || limit === 0) return "";
    if (this.waiting !== "") setInput(this.stream, bufferOf(this.takeUnusedInput()));
    return collectOutput(this.stream, limit, () => this.inflate());
  }

  /** Once the stream is finished, this is what came after it. */
  takeUnusedInput(): string {
    const { input, next_in: start, avail_in: length } = this.stream;
    const unused = Buffer.from(input.subarray(start, start + length)).toString("latin1") + this.waiting;
    this.stream.avail_in = 0;
    this.waiting = "";
    return unused;
  }

  private inflate(): void {
    const { stream } = this;
    const { zlibInflate, zlibInflateSetDictionary, Z_SYNC_FLUSH, Z_OK, Z_BUF_ERROR, Z_NEED_DICT, Z_STREAM_END } =
      pako();
    let status = zlibInflate(stream, Z_SYNC_FLUSH);
    if (status === Z_NEED_DICT && this.dictionary) {
      status = zlibInflateSetDictionary(stream, bufferOf(this.dictionary));
      if (status === Z_OK) status = zlibInflate(stream, Z_SYNC_FLUSH);
    }
    if (status === Z_STREAM_END) this.isFinished = true;
    else if (status !== Z_OK && status !== Z_BUF_ERROR) throw errorOf(status, stream);
  }
}
