// Random calls of clock, from a fixed seed, through tclsh and through our shell.
// For a longer hunt: CLOCK_SEED=7 CLOCK_CALLS=5000 npx vitest run test/system/clock-property.test.ts
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";

const SEED = Number(process.env.CLOCK_SEED ?? 1);
const CALL_COUNT = Number(process.env.CLOCK_CALLS ?? 300);

const oneOf = (words: string) => fc.constantFrom(...words.split(" "));
const spaced = (...parts) => fc.tuple(...parts).map((words) => words.join(" "));
const braced = (part) => part.map((text) => `{${text}}`);
const word = fc.constant;

const zone = oneOf(
  ":UTC :America/New_York :Europe/Berlin :Australia/Sydney Asia/Kolkata :Europe/London -0330 EST5EDT AAA-1BBB " +
    "AAA-5BBB AAA0BBB AAA-13BBB AAA3BBB AAA-2:30BBB CET-1CEST,M3.5.0,M10.5.0/3 NZST-12NZDT,M9.5.0,M4.1.0/3",
);
const locale = oneOf("{} en_US en_GB de de_AT fr ja zh ru");
/** Near the changes of the clocks in 2021, near the changes of the calendar, and anywhere. */
const time = fc.oneof(
  fc
    .tuple(
      fc.constantFrom(1615705200, 1616893200, 1635642000, 1636264800, 1617465600, 1633190400),
      fc.integer({ min: -60, max: 60 }),
    )
    .map(([change, halfHours]) => change + 1800 * halfHours),
  fc
    .tuple(fc.constantFrom(-12219292800, -6857222400), fc.integer({ min: -400, max: 400 }))
    .map(([change, days]) => change + 86400 * days),
  fc.integer({ min: -3e9, max: 5e9 }),
  fc.integer({ min: -4e10, max: 2e11 }),
);
/** Not for arithmetic, where tclsh counts the years before the common era in the wrong direction. */
const timeOfAnyEra = fc.oneof(
  time,
  fc.integer({ min: -9e10, max: -6e10 }),
  fc.integer({ min: -6.22e10, max: -6.21e10 }),
);

const SCANNED_GROUPS =
  "a A b B c C d D e Ec EC EE Ex EX Ey g G H I j J k l m M N Od OH Om Ou Oy p P r R S T u U V w W x X y Y z";
const groups = (names: string) =>
  braced(fc.array(oneOf(names), { minLength: 1, maxLength: 7 }).map((letters) => `%${letters.join(" %")}`));

const phrase = fc
  .array(
    oneOf(
      "3 12 1130 2005 5:06 23:59:30 pm 3/4 3/4/05 10/31/2021 1/2/1700 2005-03-04 2021-03-14 4-mar-05 20050304 T T05:06:07 " +
        "jan march dec. monday fri sun, est cest Z dst +0100 -2 next last ago day weeks month years hours min " +
        "tomorrow now epoch , (note) foo",
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((words) => words.join(" "));

const PRELUDE = `
proc show {args} { catch $args result; puts [string map {\\n { }} $result] }
proc rescan {time base format args} { clock scan [clock format $time -format $format {*}$args] -base $base -format $format {*}$args }`;

function expectSameResults(call) {
  const calls = fc.sample(call, { seed: SEED, numRuns: CALL_COUNT, unbiased: true });
  const input = [PRELUDE, ...calls.map((text) => `show ${text}`), ""].join("\n");
  const options = { input, encoding: "utf8", env: { PATH: process.env.PATH, LANG: "C.UTF-8", TZ: "UTC" } };
  const wanted = execFileSync("tclsh8.6", options).split("\n");
  const found = execFileSync(process.execPath, ["dist/tclsh.js"], options).split("\n");
  const differences = calls.flatMap((text, index) =>
    found[index] === wanted[index] ? [] : [`${text}: ${found[index]}, not ${wanted[index]}`],
  );
  expect(wanted).toHaveLength(CALL_COUNT + 1);
  expect(differences.sort((left, right) => left.length - right.length).slice(0, 20)).toEqual([]);
}

const place = spaced(word("-timezone"), zone, word("-locale"), locale);

test("clock format", () => {
  expectSameResults(
    spaced(word("clock format"), timeOfAnyEra, word("-format"), groups(`${SCANNED_GROUPS} EY Q s Z +`), place),
  );
});

test("clock scan with a format", () => {
  expectSameResults(spaced(word("rescan"), timeOfAnyEra, time, groups(SCANNED_GROUPS), place));
});

test("clock scan in free form", () => {
  expectSameResults(spaced(word("clock scan"), braced(phrase), word("-base"), time, word("-timezone"), zone));
});

test("clock add", () => {
  const count = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -500, max: 500 }));
  expectSameResults(spaced(word("clock add"), time, count, oneOf("years months weeks days day hours"), place));
});

test("a locale that the program defines through msgcat", () => {
  const script = `
    package require msgcat
    namespace eval ::tcl::clock {
        ::msgcat::mcset qq DATE_FORMAT {%d. %B %EY}
        ::msgcat::mcset qq MONTHS_FULL {one two three four five six seven eight nine ten eleven twelve}
        ::msgcat::mcset qq_zz LOCALE_ERAS {{0 {Epoch } 1969}}
    }
    puts [clock format 1234567890 -gmt 1 -locale qq_ZZ -format %x]
    puts [clock scan {3 eig 2001} -gmt 1 -locale qq -format {%d %B %Y}]
    msgcat::mclocale qq
    puts [clock format 0 -gmt 1 -locale current -format %B]
    puts [clock format 0 -gmt 1 -format %B]
  `;
  const found = execFileSync(process.execPath, ["dist/tclsh.js"], { input: script, encoding: "utf8" });
  expect(found).toBe("13. two Epoch 40\n996796800\none\nJanuary\n");
});
