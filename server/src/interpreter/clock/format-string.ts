/** Splits the `-format` of `clock format` and `clock scan` into its groups and its plain text. */
import type { Locale } from "./locales/locale";
import type { MessageKey } from "./locales/messages";

const SHORTHANDS: Record<string, string> = { "%D": "%m/%d/%Y", "%+": "%a %b %e %H:%M:%S %Z %Y" };

const LOCALIZED_SHORTHANDS: Record<string, MessageKey> = {
  "%c": "DATE_TIME_FORMAT",
  "%x": "DATE_FORMAT",
  "%X": "TIME_FORMAT",
  "%r": "TIME_FORMAT_12",
  "%R": "TIME_FORMAT_24",
  "%T": "TIME_FORMAT_24_SECS",
  "%Ec": "LOCALE_DATE_TIME_FORMAT",
  "%Ex": "LOCALE_DATE_FORMAT",
  "%EX": "LOCALE_TIME_FORMAT",
  "%EY": "LOCALE_YEAR_FORMAT",
};

/** Groups that stand for a character. */
export const CHARACTER_GROUPS: Record<string, string> = { "%%": "%", "%n": "\n", "%t": "\t" };

/**
 * The pieces of a format. One that begins with `%` is a group, which need not be a known one. Those that stand for
 * other groups are written out, unless a locale defines one in terms of itself.
 */
export function piecesOf(format: string, locale: Locale, enclosing: string[] = []): string[] {
  const pieces: string[] = format.match(/%[EO]?.?|[^%]+/gs) ?? [];
  return pieces.flatMap((piece) => {
    if (!piece.startsWith("%") || enclosing.includes(piece)) return [piece];
    const meaning = piece in LOCALIZED_SHORTHANDS ? locale.text(LOCALIZED_SHORTHANDS[piece]) : SHORTHANDS[piece];
    return meaning === undefined ? [piece] : piecesOf(meaning, locale, [...enclosing, piece]);
  });
}
