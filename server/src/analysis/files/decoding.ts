import { isUtf8 } from "node:buffer";

export type SourceEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** A file's text, with all that it takes to write the same bytes again. */
export interface DecodedSource {
  /** With its line ends as they are, and without the byte-order mark or the trailer. */
  text: string;
  encoding: SourceEncoding;
  /** The byte-order mark; empty if there is none. */
  mark: Buffer;
  /** The first Ctrl-Z and all after it. `source` stops reading there, and what follows may be any data. */
  trailer: Buffer;
}

const MARKS: [SourceEncoding, Buffer][] = [
  ["utf-8", Buffer.from([0xef, 0xbb, 0xbf])],
  ["utf-16le", Buffer.from([0xff, 0xfe])],
  ["utf-16be", Buffer.from([0xfe, 0xff])],
];
const END_OF_FILE = 0x1a;
const SAMPLE_LENGTH = 4096;

/** Bytes 0x80 to 0x9f. The five that the code page leaves out stand for themselves, so that every byte comes back. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const WINDOWS_1252_CHARACTER = new RegExp(`[${WINDOWS_1252}]`, "g");

/**
 * Decodes a file as an editor would show it: by its byte-order mark, else as UTF-8 if it is that, else as
 * Windows-1252, which covers Latin-1. A binary file gives nothing.
 */
export function decodeSource(bytes: Buffer): DecodedSource | undefined {
  const marked = MARKS.find(([, mark]) => bytes.subarray(0, mark.length).equals(mark));
  const mark = marked?.[1] ?? Buffer.alloc(0);
  const body = bytes.subarray(mark.length);
  const declared = marked?.[0] ?? unmarkedUtf16(body);
  const wide = declared === "utf-16le" || declared === "utf-16be";
  const { text, encoding, length } = wide ? decodeWide(body, declared) : decodeNarrow(body);
  return looksBinary(text) ? undefined : { text, encoding, mark, trailer: body.subarray(length) };
}

/** The bytes of `source` with `text` in place of its own. With its own text, they are the bytes that were decoded. */
export function encodeSource(source: DecodedSource, text = source.text): Buffer {
  return Buffer.concat([source.mark, encodeText(text, source.encoding), source.trailer]);
}

/**
 * The part of an editor's or a file's text that Tcl runs, as Tcl sees it. No offset moves: a lone carriage return
 * becomes a newline and a byte-order mark a space. Parse the result with `acceptCrLf`.
 */
export function scriptText(text: string): string {
  const end = text.indexOf("\x1a");
  const script = end < 0 ? text : text.slice(0, end);
  return script.replace(/^\ufeff/, " ").replace(/\r(?!\n)/g, "\n");
}

interface DecodedPart {
  text: string;
  encoding: SourceEncoding;
  /** How many bytes the text takes. */
  length: number;
}

function decodeNarrow(body: Buffer): DecodedPart {
  const end = body.indexOf(END_OF_FILE);
  const script = end < 0 ? body : body.subarray(0, end);
  if (isUtf8(script)) return { text: script.toString("utf8"), encoding: "utf-8", length: script.length };
  const text = script.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  return { text, encoding: "windows-1252", length: script.length };
}

function decodeWide(body: Buffer, encoding: SourceEncoding): DecodedPart {
  const units = Buffer.from(body.subarray(0, body.length - (body.length % 2)));
  const whole = (encoding === "utf-16be" ? units.swap16() : units).toString("utf16le");
  const end = whole.indexOf(String.fromCharCode(END_OF_FILE));
  const text = end < 0 ? whole : whole.slice(0, end);
  return { text, encoding, length: text.length * 2 };
}

function encodeText(text: string, encoding: SourceEncoding): Buffer {
  if (encoding === "utf-8") return Buffer.from(text, "utf8");
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const toByte = (character: string): string => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character));
  return Buffer.from(text.replace(WINDOWS_1252_CHARACTER, toByte), "latin1");
}

/** Code is mostly ASCII, so in UTF-16 most of every other byte is zero, and next to none of the rest. */
function unmarkedUtf16(body: Buffer): SourceEncoding | undefined {
  const sample = body.subarray(0, SAMPLE_LENGTH);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more < sample.length / 4 || fewer > more / 20) return undefined;
  return zeros[1] === more ? "utf-16le" : "utf-16be";
}

/** A script may hold a stray control character in a string, but not one in every twenty. */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  let controls = 0;
  for (let at = 0; at < sample.length; at++) {
    const code = sample.charCodeAt(at);
    if (code < 9 || (code > 13 && code < 27)) controls++;
  }
  return controls > 1 && controls > sample.length / 20;
}
