// The encodings that need no table.
import { type Decoded, type Encoding, INITIAL_STATE, isAscii, lowBytes } from "./encoding";

/** The limit fell inside a surrogate pair: its first half is delivered, and its four bytes are not used up yet. */
const HALF_DELIVERED = 1;
const REPLACEMENT_CHARACTER = "\ufffd";
const scratch = Buffer.allocUnsafeSlow(8192);
const LONE_SURROGATE = /([\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff])/;

function sequenceLength(lead: number): number {
  if (lead === 0xc0 || (lead >= 0xc2 && lead < 0xe0)) return 2;
  if (lead >= 0xe0 && lead < 0xf0) return 3;
  return lead >= 0xf0 && lead < 0xf5 ? 4 : 1;
}

/** How many of the bytes from `start` belong to its sequence, up to `length`. */
function presentLength(bytes: string, start: number, length: number): number {
  let present = 1;
  while (present < length && (bytes.charCodeAt(start + present) & 0xc0) === 0x80) present++;
  return present;
}

/** Nothing for an overlong form, except that of NUL, which is how Tcl holds that character. */
function codePointAt(bytes: string, start: number, length: number): number | undefined {
  let code = bytes.charCodeAt(start) & (0xff >> (length + 1));
  for (let offset = 1; offset < length; offset++) code = (code << 6) | (bytes.charCodeAt(start + offset) & 0x3f);
  if (length === 2) return code === 0 || code >= 0x80 ? code : undefined;
  if (length === 3) return code >= 0x800 ? code : undefined;
  return code >= 0x10000 && code <= 0x10ffff ? code : undefined;
}

/** A byte that starts no valid sequence stands for the character with its number. */
function decodeLeniently(bytes: string, state: number, final: boolean, limit: number): Decoded {
  let text = "";
  let used = 0;
  while (used < bytes.length && text.length < limit) {
    const length = sequenceLength(bytes.charCodeAt(used));
    const present = presentLength(bytes, used, length);
    if (present < length && used + present === bytes.length && !final) break;
    const code = length > 1 && present === length ? codePointAt(bytes, used, length) : undefined;
    const character = code === undefined ? bytes[used] : String.fromCodePoint(code);
    const rest = state === HALF_DELIVERED ? character.slice(-1) : character;
    if (text.length + rest.length > limit) return { text: text + rest[0], used, state: HALF_DELIVERED };
    text += rest;
    used += code === undefined ? 1 : length;
    state = INITIAL_STATE;
  }
  return { text, used, state };
}

/** The length of `bytes` without a last sequence that is cut short. */
function wholeLength(bytes: string): number {
  for (let start = bytes.length - 1; start >= 0 && start >= bytes.length - 3; start--) {
    if (start + sequenceLength(bytes.charCodeAt(start)) > bytes.length) return start;
  }
  return bytes.length;
}

/** Node's decoder is much the faster, but puts a replacement character for each fault. */
function decodeStrictly(bytes: string): string {
  if (bytes.length > scratch.length) return Buffer.from(bytes, "latin1").toString("utf8");
  return scratch.toString("utf8", 0, scratch.write(bytes, "latin1"));
}

function decodeUtf8(bytes: string, state: number, final: boolean, limit: number): Decoded {
  const head = bytes.slice(0, limit);
  if (isAscii(head)) return { text: head, used: head.length, state };
  if (state === INITIAL_STATE && bytes.length <= limit) {
    const used = final ? bytes.length : wholeLength(bytes);
    const text = decodeStrictly(bytes.slice(0, used));
    if (used > 0 && !text.includes(REPLACEMENT_CHARACTER)) return { text, used, state };
  }
  return decodeLeniently(bytes, state, final, limit);
}

function threeBytes(unit: string): string {
  const code = unit.charCodeAt(0);
  return String.fromCharCode(0xe0 | (code >> 12), 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f));
}

/** The pattern picks out the surrogates that are to be written one by one. */
function encodeUtf8(text: string, surrogates: RegExp): string {
  if (isAscii(text)) return text;
  const parts = text.split(surrogates);
  return parts.map((part, index) => (index % 2 ? threeBytes(part) : Buffer.from(part).toString("latin1"))).join("");
}

function decodeBytes(bytes: string, state: number, _final: boolean, limit: number): Decoded {
  const text = bytes.slice(0, limit);
  return { text, used: text.length, state };
}

export const utf8: Encoding = {
  name: "utf-8",
  extendsAscii: true,
  widest: 3,
  decode: decodeUtf8,
  encode: (text, state) => ({ bytes: encodeUtf8(text, LONE_SURROGATE), state }),
};

/** The form in which tclsh holds strings. */
export const identity: Encoding = {
  ...utf8,
  name: "identity",
  extendsAscii: false,
  encode: (text, state) => ({ bytes: encodeUtf8(text, /([\ud800-\udfff])/).replaceAll("\0", "\xc0\x80"), state }),
};

export const latin1: Encoding = {
  name: "iso8859-1",
  extendsAscii: true,
  widest: 1,
  decode: decodeBytes,
  encode: (text, state) => ({ bytes: text.replace(/[\u0100-\uffff]/g, "?"), state }),
};

/** Only channels have it: it is not among the named encodings. */
export const binary: Encoding = {
  ...latin1,
  name: "binary",
  encode: (text, state) => ({ bytes: lowBytes(text), state }),
};

export const utf16: Encoding = {
  name: "unicode",
  extendsAscii: false,
  widest: 2,
  decode(bytes, state, _final, limit) {
    const used = 2 * Math.min(limit, Math.floor(bytes.length / 2));
    return { text: Buffer.from(bytes.slice(0, used), "latin1").toString("utf16le"), used, state };
  },
  encode: (text, state) => ({ bytes: Buffer.from(text, "utf16le").toString("latin1"), state }),
};
