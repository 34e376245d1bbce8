/** Zones in the form of POSIX's TZ variable, such as `CET-1CEST,M3.5.0,M10.5.0/3`. */
import { ALWAYS_GREGORIAN, julianDayOf, secondsAt, weekdayOnOrAfter } from "../calendar";
import type { Period, Transition } from "./time-zone";

export interface PosixZone {
  standard: Period;
  transitions: Transition[];
}

/** The years in which tclsh applies a rule for summer time. */
const FIRST_YEAR = 1916;
const LAST_YEAR = 2099;

const NAME = String.raw`([a-z]+|<[-+a-z\d]+>)`;
const DURATION = String.raw`([-+]?\d{1,3}(?::\d\d?){0,2})`;
const RULE = String.raw`,(J?\d+|M\d+\.\d+\.\d+)(?:/${DURATION})?`;
const SYNTAX = `^${NAME}${DURATION}(?:${NAME}${DURATION}?(?:${RULE}${RULE})?)?$`;

/** When summer time begins or ends: a day of the year, and the local time on that day. */
interface Rule {
  day: string;
  time: number;
}

export function parsePosixZone(text: string): PosixZone | undefined {
  const parts: (string | undefined)[] | null = new RegExp(SYNTAX, "i").exec(text);
  if (parts === null) return undefined;
  const [, name = "", offset = "", summerName, summerOffset, startDay, startTime, endDay, endTime] = parts;
  const standard = periodOf(name, 0 - secondsOf(offset));
  if (summerName === undefined) return { standard, transitions: [] };
  const summer = periodOf(
    summerName,
    summerOffset === undefined ? standard.offset + 3600 : 0 - secondsOf(summerOffset),
  );
  const [start, end] =
    startDay === undefined || endDay === undefined
      ? defaultRules(offset)
      : [ruleOf(startDay, startTime), ruleOf(endDay, endTime)];
  const transitions: Transition[] = [];
  for (let year = FIRST_YEAR; year <= LAST_YEAR; year++) {
    transitions.push(
      { start: localSecondsOf(start, year) - standard.offset, period: summer },
      { start: localSecondsOf(end, year) - summer.offset, period: standard },
    );
  }
  return { standard, transitions: transitions.sort((left, right) => left.start - right.start) };
}

function periodOf(name: string, offset: number): Period {
  return { name: name.replace(/[<>]/g, ""), offset };
}

function secondsOf(duration: string): number {
  const [hours, minutes = 0, seconds = 0] = duration.split(":").map((part) => Math.abs(Number(part)));
  return (duration.startsWith("-") ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

function ruleOf(day: string, time = "2"): Rule {
  return { day: day.toUpperCase(), time: secondsOf(time) };
}

/** The rules of Europe or of the United States, as clock(n) describes them under "Time zones". */
function defaultRules(offset: string): [start: Rule, end: Rule] {
  const hours = Math.abs(parseInt(offset, 10));
  const isEuropean = (offset.startsWith("-") || hours === 0) && hours <= 12;
  if (!isEuropean) return [ruleOf("M3.2.0"), ruleOf("M11.1.0")];
  const startHour = hours > 2 ? 2 : hours + 1;
  return [ruleOf("M3.5.0", String(startHour)), ruleOf("M10.5.0", String(startHour + 1))];
}

function localSecondsOf({ day, time }: Rule, year: number): number {
  return secondsAt(julianDayOfRule(day, year), time);
}

function julianDayOfRule(day: string, year: number): number {
  const dayOf = (month: number, dayOfMonth: number): number => julianDayOf(year, month, dayOfMonth, ALWAYS_GREGORIAN);
  if (day.startsWith("M")) {
    const [month, week, weekday] = day.slice(1).split(".").map(Number);
    return weekdayOnOrAfter(weekday, week >= 5 ? dayOf(month + 1, -6) : dayOf(month, 7 * week - 6));
  }
  if (!day.startsWith("J")) return dayOf(1, Number(day) + 1);
  // This form does not count 29 February.
  const number = Number(day.slice(1));
  return number < 60 ? dayOf(1, number) : dayOf(3, number - 59);
}
