// Reads a script as `source` does.
import { TclError } from "../completion";
import { type Encoding, decodeAll } from "../encodings/encoding";
import { requireEncoding, systemEncoding } from "../encodings/registry";
import { utf16, utf8 } from "../encodings/unicode";
import { nativePath } from "../files/paths";
import { readWholeFile } from "../host/opening";
import { attempt } from "../host/posix";
import type { Interp } from "../interp";
import { writeToStandard } from "./standard";

const END_OF_SCRIPT = "\x1a";
const BYTE_ORDER_MARK = "\ufeff";

/** Why the text is probably not what its author saw, and what to do about it. */
function explainGarbling(bytes: string, encoding: Encoding): string | undefined {
  // Code is mostly ASCII, so without a mark UTF-16 shows in every other byte being zero.
  const isLittleEndian = bytes.startsWith("\xff\xfe") || /^(?:[^\0]\0){4}/.test(bytes);
  const isBigEndian = bytes.startsWith("\xfe\xff") || /^(?:\0[^\0]){4}/.test(bytes);
  const readAs = `but is read as ${encoding.name}`;
  if (isBigEndian) return `is UTF-16 (big-endian) ${readAs}: save it as UTF-8`;
  if (isLittleEndian && encoding !== utf16) return `is UTF-16 ${readAs}: save it as UTF-8, or give -encoding unicode`;
  if (bytes.startsWith("\xef\xbb\xbf") && encoding !== utf8) {
    return `starts with a UTF-8 byte-order mark ${readAs}: give -encoding utf-8, or set LANG to a UTF-8 locale`;
  }
  return undefined;
}

/** The file is decoded as tclsh would. Where that garbles it, a message on stderr says why. */
export function readScriptFile(interp: Interp, name: string, encodingName?: string): string {
  const action = `couldn't read file "${name}"`;
  if (name.includes("\0")) throw new TclError(`${action}: filename is invalid on this platform`);
  const bytes = attempt(action, () => readWholeFile(nativePath(name)));
  const encoding = encodingName === undefined ? systemEncoding() : requireEncoding(encodingName);
  const text = decodeAll(encoding, bytes);
  const end = text.indexOf(END_OF_SCRIPT);
  const script = text.slice(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0, end < 0 ? undefined : end);
  const garbling = explainGarbling(bytes, encoding);
  if (garbling !== undefined && !interp.safe) writeToStandard("stderr", `tclscope: file "${name}" ${garbling}\n`);
  return script.replace(/\r\n?/g, "\n");
}
