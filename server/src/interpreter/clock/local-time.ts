import { calendarOn, dateOf, julianDayAt, julianDayOf, modulo, SECONDS_PER_DAY, weekdayOf } from "./calendar";
import type { Period, TimeZone } from "./zones/time-zone";

/** A point in time, as the clocks and calendars of one place show it. */
export class LocalTime {
  readonly period: Period;
  readonly julianDay: number;
  readonly secondOfDay: number;
  /** Astronomical: 0 is 1 B.C.E. */
  readonly year: number;
  readonly month: number;
  readonly dayOfMonth: number;

  constructor(
    readonly seconds: number,
    zone: TimeZone,
    readonly changeover: number,
  ) {
    this.period = zone.periodAt(seconds);
    this.julianDay = julianDayAt(seconds + this.period.offset);
    this.secondOfDay = modulo(seconds + this.period.offset, SECONDS_PER_DAY);
    ({ year: this.year, month: this.month, dayOfMonth: this.dayOfMonth } = dateOf(this.julianDay, changeover));
  }

  get calendar(): number {
    return calendarOn(this.julianDay, this.changeover);
  }

  get dayOfYear(): number {
    return this.julianDay - julianDayOf(this.year, 1, 0, this.calendar);
  }

  /** From 1 for Monday to 7 for Sunday. */
  get weekday(): number {
    return weekdayOf(this.julianDay);
  }

  get hour(): number {
    return Math.floor(this.secondOfDay / 3600);
  }

  get minute(): number {
    return Math.floor(this.secondOfDay / 60) % 60;
  }
}
