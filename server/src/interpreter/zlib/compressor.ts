import type { ZStream } from "pako";
import { bufferOf, collectOutput, errorOf, pako, setInput, WINDOW_BITS, type Format } from "./library";
import type { Settings } from "./settings";

export type Flush = "none" | "sync" | "full" | "finish";

const DEFAULT_LEVEL = -1;
const DEFLATE_METHOD = 8;
const MEMORY_LEVEL = 9;

/** Compresses one stream of bytes, piece by piece. */
export class Compressor {
  private readonly stream: ZStream = new (pako().ZStream)();

  constructor(format: Format, { level = DEFAULT_LEVEL, header, dictionary }: Settings) {
    const { zlibDeflateInit2, zlibDeflateSetHeader, Z_DEFAULT_STRATEGY } = pako();
    // zlib's own hash function, so that the output is the same as that of tclsh.
    const usesLegacyHash = true;
    const windowBits = WINDOW_BITS[format];
    zlibDeflateInit2(this.stream, level, DEFLATE_METHOD, windowBits, MEMORY_LEVEL, Z_DEFAULT_STRATEGY, usesLegacyHash);
    if (header !== undefined && format === "gzip") zlibDeflateSetHeader(this.stream, header);
    if (dictionary) this.useDictionary(dictionary);
  }

  get checksum(): number {
    return this.stream.adler >>> 0;
  }

  useDictionary(dictionary: string): void {
    const status = pako().zlibDeflateSetDictionary(this.stream, bufferOf(dictionary));
    if (status !== pako().Z_OK) throw errorOf(status, this.stream);
  }

  /** Gives the output that is ready. */
  write(bytes: string, flush: Flush): string {
    const { stream } = this;
    const { zlibDeflate, Z_NO_FLUSH, Z_SYNC_FLUSH, Z_FULL_FLUSH, Z_FINISH, Z_STREAM_ERROR } = pako();
    const mode = ({ none: Z_NO_FLUSH, sync: Z_SYNC_FLUSH, full: Z_FULL_FLUSH, finish: Z_FINISH } as const)[flush];
    setInput(stream, bufferOf(bytes));
    return collectOutput(stream, Infinity, () => {
      const status = zlibDeflate(stream, mode);
      if (status === Z_STREAM_ERROR) throw errorOf(status, stream);
    });
  }
}
