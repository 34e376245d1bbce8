/** `clock scan` without a format: clock(n), "Free form scan". */
import { addDays, addMonths } from "../arithmetic";
import { ALWAYS_GREGORIAN, julianDayOf, modulo, secondsAt, weekdayOnOrAfter } from "../calendar";
import { LocalTime } from "../local-time";
import { dateTooLarge } from "../scan-fields";
import { fixedZone, universalTimeOf, type TimeZone } from "../zones/time-zone";
import { parsePhrase, type Ordinal, type Phrase } from "./parser";

/** Keeps every sum within the integers that a double holds exactly. */
const LARGEST_YEAR = 100_000_000;

/** `changeover` counts for shifts alone: a date that is written out is read by the English calendar. */
export function scanFreeForm(text: string, baseSeconds: number, baseZone: TimeZone, changeover: number): number {
  const phrase = parsePhrase(text);
  const englishChangeover = julianDayOf(1752, 9, 14, ALWAYS_GREGORIAN);
  const base = new LocalTime(baseSeconds, baseZone, englishChangeover);
  const zone = phrase.offsets.length === 0 ? baseZone : fixedZone(phrase.offsets[0], "");
  const { year = base.year, month, day } = phrase.dates[0] ?? { month: base.month, day: base.dayOfMonth };
  const { months = 0, days = 0, seconds: shiftSeconds = 0 } = phrase.shift ?? {};
  if (year > LARGEST_YEAR) throw dateTooLarge();

  const julianDay =
    phrase.dates.length === 0 ? base.julianDay : julianDayOf(withCentury(year), month, day, base.changeover);
  const secondOfDay = phrase.times[0] ?? (namesDay(phrase) ? 0 : base.secondOfDay);
  let seconds = universalTimeOf(secondsAt(julianDay, secondOfDay), zone);
  if (phrase.shift !== undefined) {
    seconds = addDays(addMonths(seconds, months, zone, changeover), days, zone, changeover) + shiftSeconds;
  }
  if (phrase.weekdays.length > 0 && phrase.dates.length === 0) {
    const from = new LocalTime(seconds, zone, englishChangeover).julianDay;
    seconds = universalTimeOf(secondsAt(ordinalWeekday(phrase.weekdays[0], from), secondOfDay), zone);
  }
  if (phrase.months.length > 0) {
    const { ordinal, which } = phrase.months[0];
    const [years, rest] =
      ordinal > 0 ? [ordinal - 1, modulo(which - month - 1, 12) + 1] : [ordinal + 1, modulo(month - which, 12) - 12];
    seconds = addMonths(addMonths(seconds, 12 * years, zone, changeover), rest, zone, changeover);
  }
  return seconds;
}

function withCentury(year: number): number {
  if (year >= 100) return year;
  return year + (year <= 38 ? 2000 : 1900);
}

/** Whether midnight is meant if no time is given. */
function namesDay({ dates, weekdays, months, shift }: Phrase): boolean {
  if (dates.length + weekdays.length + months.length > 0) return true;
  return shift !== undefined && (shift.months !== 0 || shift.days !== 0);
}

/** Both 0 and 1 mean the first such day from `julianDay` on. */
function ordinalWeekday({ ordinal, which }: Ordinal, julianDay: number): number {
  return weekdayOnOrAfter(which, julianDay) + 7 * (ordinal > 0 ? ordinal - 1 : ordinal);
}
