/** Adds days and months as a wall clock and a calendar count them. */
import { daysInMonth, julianDayOf, secondsAt } from "./calendar";
import { LocalTime } from "./local-time";
import { universalTimeOf, type TimeZone } from "./zones/time-zone";

export function addDays(seconds: number, days: number, zone: TimeZone, changeover: number): number {
  const time = new LocalTime(seconds, zone, changeover);
  return universalTimeOf(secondsAt(time.julianDay + days, time.secondOfDay), zone);
}

/** A day that the new month lacks becomes its last. */
export function addMonths(seconds: number, months: number, zone: TimeZone, changeover: number): number {
  const time = new LocalTime(seconds, zone, changeover);
  const month = time.month + months;
  const dayOfMonth = Math.min(time.dayOfMonth, daysInMonth(time.year, month, time.calendar));
  return universalTimeOf(secondsAt(julianDayOf(time.year, month, dayOfMonth, changeover), time.secondOfDay), zone);
}
