// Runs some or all of the tests in one file.
import { dirname } from "node:path";
import { Location, TestMessage, type TestItem, type TestRun, type Uri } from "vscode";
import type { SourceCoverage } from "../../../server/src/inspection/types";
import { formatList } from "../../../server/src/syntax/quoting";
import { oneLine } from "../text";
import type { TestDiscovery } from "./discovery";
import { ReportReader, type Failure, type TestEvent } from "./report";
import { runProgram, type Ending, type Mode } from "./session";

export interface Selection {
  file: TestItem;
  uri: Uri;
  /** Missing for all of them. */
  only?: TestItem[];
  except: TestItem[];
}

const HEADLINE_VALUE_LENGTH = 40;

const patternsFor = (tests: TestItem[]): string => formatList(tests.map(({ id }) => id.replace(/[\\*?[\]]/g, "\\$&")));

/** Given through the environment, so that they hold whatever the file does with its arguments. */
function tcltestOptions({ only, except }: Selection): string {
  const options = ["-verbose", "body error pass skip start"];
  if (only !== undefined) options.push("-match", patternsFor(only));
  if (except.length > 0) options.push("-skip", patternsFor(except));
  return formatList(options);
}

function messageFor({ details, difference }: Failure, { uri, range }: TestItem): TestMessage {
  const findings = details.replace(/^---- /gm, "");
  let message = new TestMessage(findings);
  if (difference !== undefined) {
    const { expected, actual } = difference;
    // Lists and the editor show only the first line.
    const headline = `Expected ${oneLine(expected, HEADLINE_VALUE_LENGTH)}, got ${oneLine(actual, HEADLINE_VALUE_LENGTH)}`;
    message = TestMessage.diff(`${headline}\n\n${findings}`, expected, actual);
  }
  if (uri !== undefined && range !== undefined) message.location = new Location(uri, range.start);
  return message;
}

export class TestFileRun {
  private readonly reader = new ReportReader();
  /** The tests that have no outcome yet. */
  private readonly waiting: Set<TestItem>;
  private passedCount = 0;
  private startTime: number | undefined;

  constructor(
    private readonly selection: Selection,
    private readonly run: TestRun,
    private readonly discovery: TestDiscovery,
  ) {
    const { file, only, except } = selection;
    const tests = only ?? [...file.children].map(([, test]) => test);
    this.waiting = new Set(tests.filter((test) => !except.includes(test)));
    for (const test of this.waiting) run.enqueued(test);
  }

  async execute(mode: Mode): Promise<SourceCoverage[]> {
    const { uri } = this.selection;
    const attributes = { cwd: dirname(uri.fsPath), env: { TCLTEST_OPTIONS: tcltestOptions(this.selection) } };
    const ending = await runProgram(uri, mode, this.run, attributes, (text) => {
      for (const event of this.reader.read(text)) this.record(event);
    });
    this.settleTheRest(ending);
    return ending.coverage;
  }

  private record(event: TestEvent): void {
    const { file, only, except } = this.selection;
    const test = this.discovery.itemOf(file, event.name);
    if (event.outcome === "passed") this.passedCount++;
    if (event.outcome === "skipped" && (except.includes(test) || only?.includes(test) === false)) return;
    if (event.outcome === "started") {
      this.startTime = performance.now();
      this.waiting.add(test);
      return this.run.started(test);
    }
    const duration = this.startTime === undefined ? undefined : performance.now() - this.startTime;
    this.waiting.delete(test);
    if (event.outcome === "failed") this.run.failed(test, messageFor(event, test), duration);
    else if (event.outcome === "passed") this.run.passed(test, duration);
    else this.run.skipped(test);
  }

  /** A file that sets -verbose itself may not name the tests that pass. Then only its totals can tell. */
  private settleTheRest({ exitCode, errors }: Ending): void {
    const { passedTotal } = this.reader;
    const haveAllPassed = passedTotal === this.passedCount + this.waiting.size;
    const hasBrokenOff = passedTotal === undefined && exitCode !== 0 && !this.run.token.isCancellationRequested;
    const cause = new TestMessage(errors || "The file ended before this test had run. The test output may say why.");
    for (const test of this.waiting) {
      if (haveAllPassed) this.run.passed(test);
      else if (hasBrokenOff) this.run.errored(test, cause);
      else this.run.skipped(test);
    }
    if (hasBrokenOff && this.waiting.size === 0) this.run.errored(this.selection.file, cause);
  }
}
