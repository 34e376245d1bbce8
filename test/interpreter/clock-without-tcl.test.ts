// The clock on a machine that has neither Tcl's message catalogs nor zoneinfo files.
import { expect, test } from "vitest";
import { Clock } from "../../server/src/interpreter/clock/clock";

function clockWith(files = {}) {
  return new Clock({
    environmentVariable: () => undefined,
    readFile: (path) => files[path],
    zoneFolders: () => ["zones"],
    currentLocale: () => "de_at",
    catalogFolder: () => undefined,
    programMessage: () => undefined,
  });
}

function format(seconds, template, zone, locale = "c", clock = clockWith()) {
  return clock.format(seconds, template, clock.zones.named(zone), clock.locale(locale));
}

test.each([
  [":America/New_York", 1615705199, "01:59:59 -0500 EST"],
  [":America/New_York", 1615705200, "03:00:00 -0400 EDT"],
  ["Europe/Berlin", 1215000000, "14:00:00 +0200 CEST"],
  [":Asia/Kolkata", 1215000000, "17:30:00 +0530 IST"],
  [":America/Sao_Paulo", 1215000000, "09:00:00 -0300 -03"],
])("the zone %s at %i comes from Intl", (zone, seconds, wanted) => {
  expect(format(seconds, "%T %z %Z", zone)).toBe(wanted);
});

test("a zone that Intl does not know is an error", () => {
  expect(() => format(0, "%T", ":No/Where")).toThrow('time zone ":No/Where" not found');
});

test.each([
  ["de", "Freitag Januar 13.01.1995"],
  ["current", "Freitag Jänner 13.01.1995"],
  ["fr_FR.UTF-8", "vendredi janvier 13/01/1995"],
  ["en_US", "Friday January 01/13/1995"],
  ["qq", "Friday January 01/13/1995"],
])("the locale %s comes from Intl", (locale, wanted) => {
  expect(format(790000000, "%A %B %x", ":UTC", locale)).toBe(wanted);
});

test.each(["de", "en_GB", "en_AU", "ja", "ko", "ar", "fi"])("what the locale %s writes, it reads", (locale) => {
  const clock = clockWith();
  const text = format(790000000, "%a %b %c", ":UTC", locale, clock);
  expect(clock.scan(text, "%a %b %c", 0, clock.zones.named(":UTC"), clock.locale(locale))).toBe(790000000);
});

test("a zone file is read, and one that is cut short is not taken for a zone", () => {
  const integers = (...values) => Buffer.from(Int32Array.from(values).buffer).swap32();
  const file = Buffer.concat([
    Buffer.from("TZif".padEnd(20, "\0")),
    integers(0, 0, 0, 1, 2, 8),
    integers(1000),
    Buffer.from([1]),
    integers(-60),
    Buffer.from([0, 0]),
    integers(7200),
    Buffer.from([1, 4]),
    Buffer.from("OLD\0NEW\0"),
  ]);
  const clock = clockWith({ "zones/Whole": file, "zones/Cut": file.subarray(0, -3) });
  expect([999, 1000].map((time) => format(time, "%z %Z", ":Whole", "c", clock))).toEqual(["-0001 OLD", "+0200 NEW"]);
  expect(() => format(0, "%Z", ":Cut", "c", clock)).toThrow("not found");
});
