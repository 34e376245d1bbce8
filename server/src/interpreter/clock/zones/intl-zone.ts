/** Zones from the database that Node carries, for systems that have no zoneinfo files. */
import { formatOffset, parseOffset, type Period, type TimeZone } from "./time-zone";

/** Each kind of English has abbreviations for the zones of its own part of the world. */
const NAMING_LOCALES = ["en-US", "en-GB", "en-AU", "en-IN", "en-ZA", "en-CA", "en-SG"];

/** `Date` reaches no further. */
const LARGEST_SECONDS = 8.64e12;

export function intlZone(timeZone: string): TimeZone | undefined {
  let offsetFormat: Intl.DateTimeFormat;
  try {
    offsetFormat = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    return undefined;
  }
  const periods = new Map<string, Period>();
  return {
    periodAt(seconds) {
      const date = new Date(1000 * Math.max(-LARGEST_SECONDS, Math.min(seconds, LARGEST_SECONDS)));
      const offsetText = zoneNameIn(offsetFormat, date).replace("GMT", "").replace("\u2212", "-");
      // One offset may go by different names in different years.
      const key = `${offsetText} ${date.getUTCFullYear()}`;
      let period = periods.get(key);
      if (period === undefined) {
        const offset = parseOffset(offsetText) ?? 0;
        period = { offset, name: abbreviationOf(timeZone, date) ?? formatOffset(offset).replace(/(?<=^...)00$/, "") };
        periods.set(key, period);
      }
      return period;
    },
  };
}

export function intlSystemZoneName(): string | undefined {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

function zoneNameIn(format: Intl.DateTimeFormat, date: Date): string {
  return format.formatToParts(date).find(({ type }) => type === "timeZoneName")?.value ?? "";
}

function abbreviationOf(timeZone: string, date: Date): string | undefined {
  for (const locale of NAMING_LOCALES) {
    const name = zoneNameIn(new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "short" }), date);
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return undefined;
}
