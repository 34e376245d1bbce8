import { BACKSLASH, CLOSE_BRACE, NEWLINE, OPEN_BRACE } from "./characters";

const SPECIAL = /[\t-\r "$;[\\\]{}]/;
const IS_SPECIAL = Uint8Array.from({ length: 128 }, (_, code) => Number(SPECIAL.test(String.fromCharCode(code))));
/** Up to here, a loop is quicker than a regular expression. */
const SHORT_TEXT = 12;
const NEEDS_BRACES = /^[{"]|[\t-\r $;[\\]/;
const LETTER_ESCAPES: Record<string, string> = { "\t": "t", "\n": "n", "\v": "v", "\f": "f", "\r": "r" };

/**
 * Quotes text as one element of a list, in the very form that Tcl gives. The result is also one word of a command.
 * A `#` needs quoting only at the start of the `first` element, where it would begin a comment.
 */
export function quoteElement(text: string, first = true): string {
  if (text === "") return "{}";
  const hash = first && text[0] === "#";
  if (!hasSpecial(text)) return hash ? `{${text}}` : text;
  if (!fitsInBraces(text)) return (hash ? "\\" : "") + text.replace(/[\t-\r "$;[\\\]{}]/g, escapeCharacter);
  if (hash || NEEDS_BRACES.test(text)) return `{${text}}`;
  return text.replace(/["\]]/g, escapeCharacter);
}

function hasSpecial(text: string): boolean {
  if (text.length > SHORT_TEXT) return SPECIAL.test(text);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < IS_SPECIAL.length && IS_SPECIAL[code] === 1) return true;
  }
  return false;
}

export function formatList(elements: readonly string[]): string {
  return elements.map((element, index) => quoteElement(element, index === 0)).join(" ");
}

function escapeCharacter(character: string): string {
  return "\\" + (LETTER_ESCAPES[character] ?? character);
}

function fitsInBraces(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === OPEN_BRACE) depth++;
    else if (code === CLOSE_BRACE && --depth < 0) return false;
    else if (code === BACKSLASH && (++at === text.length || text.charCodeAt(at) === NEWLINE)) return false;
  }
  return depth === 0;
}
