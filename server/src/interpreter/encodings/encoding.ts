// Bytes are strings of characters 0-255, as they are in Tcl. No conversion fails: Tcl 8.6 substitutes instead.

/** The shift state that a stream starts in. Other states mean something only to the encoding that gave them. */
export const INITIAL_STATE = 0;

export interface Decoded {
  text: string;
  /** How many bytes were used. The rest is beyond the limit, or the start of a character that is still to come. */
  used: number;
  state: number;
}

export interface Encoded {
  bytes: string;
  state: number;
}

export interface Encoding {
  readonly name: string;
  /** ASCII bytes outside a longer character stand for themselves, and control bytes are never inside one. */
  readonly extendsAscii: boolean;
  /** The most bytes that one UTF-16 unit can take. */
  readonly widest: number;
  /** Gives at most `limit` UTF-16 units. `final` says that no bytes follow. */
  decode(bytes: string, state: number, final: boolean, limit: number): Decoded;
  /** `final` returns to the initial state after the text. */
  encode(text: string, state: number, final: boolean): Encoded;
}

export function decodeAll(encoding: Encoding, bytes: string): string {
  return encoding.decode(bytes, INITIAL_STATE, true, Infinity).text;
}

export function encodeAll(encoding: Encoding, text: string): string {
  return encoding.encode(text, INITIAL_STATE, true).bytes;
}

const BEYOND_BYTE = /[\u0100-\uffff]/;

/** Text taken as a byte array, which keeps the low byte of each character. */
export function lowBytes(text: string): string {
  return BEYOND_BYTE.test(text) ? Buffer.from(text, "latin1").toString("latin1") : text;
}

export function isAscii(text: string): boolean {
  return Buffer.byteLength(text, "utf8") === text.length;
}
