// Reads what tcltest prints.

export interface Failure {
  outcome: "failed";
  name: string;
  /** What went wrong, in tcltest's words, without the test's body. */
  details: string;
  /** The first thing that differs from what the test expects. */
  difference?: { actual: string; expected: string };
}

export type TestEvent = Failure | { outcome: "started" | "passed" | "skipped"; name: string };

const PROGRESS: ["started" | "passed" | "skipped", RegExp][] = [
  ["started", /---- (.+) start$/],
  ["passed", /\+\+\+\+ (.+) PASSED$/],
  ["skipped", /\+\+\+\+ (.+?) SKIPPED: /],
];
const FAILED = /^==== (.+) FAILED$/;
const TOTALS = /\tTotal\t\d+\tPassed\t(\d+)\tSkipped\t\d+\tFailed\t\d+$/;
const DIFFERENCE =
  /^---- (Result|Output|Error output) was:\n([^]*?)\n---- \1 should have been \(.+ matching\):\n([^]*?)(?=\n---- |(?![^]))/m;
/** Only the end of a flood of output can belong to a failure's report. */
const KEPT_LINES = 20_000;

export class ReportReader {
  /** How many tests have passed in all, once tcltest has printed its totals. */
  passedTotal: number | undefined;
  private partialLine = "";
  /** The lines since the last event. */
  private lines: string[] = [];

  /** Takes output in pieces of any size, and gives the events that they complete. */
  read(text: string): TestEvent[] {
    const lines = (this.partialLine + text).split(/\r?\n/);
    this.partialLine = lines.pop() ?? "";
    return lines.flatMap((line) => this.readLine(line) ?? []);
  }

  private readLine(line: string): TestEvent | undefined {
    const event = this.failureEndedBy(line) ?? progressIn(line);
    const totals = TOTALS.exec(line);
    if (totals !== null) this.passedTotal = Number(totals[1]);
    if (event !== undefined) this.lines = [];
    else if (this.lines.push(line) > 2 * KEPT_LINES) this.lines.splice(0, KEPT_LINES);
    return event;
  }

  /** A failure opens with `==== name description FAILED`, and closes with `==== name FAILED`. */
  private failureEndedBy(line: string): Failure | undefined {
    const name = FAILED.exec(line)?.[1];
    const opening = name === undefined ? -1 : this.lines.findLastIndex((other) => other.startsWith(`==== ${name} `));
    if (name === undefined || opening < 0) return undefined;
    const report = this.lines.slice(opening + 1);
    const firstFinding = report.findIndex((other) => other.startsWith("---- "));
    const details = report.slice(Math.max(firstFinding, 0)).join("\n");
    const [, , actual, expected] = DIFFERENCE.exec(details) ?? [];
    return { outcome: "failed", name, details, difference: actual === undefined ? undefined : { actual, expected } };
  }
}

function progressIn(line: string): TestEvent | undefined {
  for (const [outcome, pattern] of PROGRESS) {
    const name = pattern.exec(line)?.[1];
    if (name !== undefined) return { outcome, name };
  }
  return undefined;
}
