// Does the workspace's queued work in slices, between which the server answers its client.
import { setImmediate as nextTurn, setTimeout as delay } from "node:timers/promises";
import type { Connection, WorkDoneProgressServerReporter } from "vscode-languageserver/node";
import type { Session } from "./session";

export const SLICE_MS = 10;
/** The work that one edit makes is done at once, so that a request is answered for the text that it was sent for. */
const FIRST_SLICE_MS = 200;
/** From this many steps on, work that was not announced is shown too. */
const SHOWN_BACKLOG = 200;

/** An answer takes several turns of the event loop to be written, and should not wait for a slice in each. */
const RIGHT_OF_WAY_MS = 3;

export class Indexer {
  private hasAnswered = false;
  private isRunning = false;
  private mustShowProgress = false;
  private readonly idleListeners: (() => void)[] = [];

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
  ) {}

  /** The listener is called each time that all work is done. */
  onIdle(listener: () => void): void {
    this.idleListeners.push(listener);
  }

  wake(showsProgress = false): void {
    this.mustShowProgress ||= showsProgress;
    if (this.isRunning) return;
    this.isRunning = true;
    void this.run();
  }

  noteAnswer(): void {
    this.hasAnswered = true;
  }

  /** For background work to call between two slices. */
  async giveWay(): Promise<void> {
    await nextTurn();
    if (!this.hasAnswered) return;
    this.hasAnswered = false;
    await delay(RIGHT_OF_WAY_MS);
  }

  /** Waits until `isReady` holds, which it must once all is indexed, or until patience runs out. */
  async until(isReady: () => boolean, patience = Infinity): Promise<void> {
    await this.session.configured;
    const deadline = performance.now() + patience;
    this.slice(isReady, FIRST_SLICE_MS);
    while (!isReady() && performance.now() < deadline) {
      await nextTurn();
      this.slice(isReady, SLICE_MS);
    }
    if (this.session.workspace.backlog > 0) this.wake();
  }

  private async run(): Promise<void> {
    const { workspace } = this.session;
    const progress = new Progress(this.connection);
    do {
      await (workspace.backlog >= SHOWN_BACKLOG ? this.giveWay() : nextTurn());
      await this.session.configured;
      if (this.mustShowProgress || workspace.backlog >= SHOWN_BACKLOG) progress.update(workspace.backlog);
      this.slice(() => workspace.backlog === 0, SLICE_MS);
    } while (workspace.backlog > 0);
    progress.end();
    this.isRunning = this.mustShowProgress = false;
    for (const { path, reason } of workspace.skipped.splice(0))
      this.connection.console.warn(`${path}: skipped: ${reason}`);
    for (const listener of this.idleListeners) listener();
  }

  private slice(isDone: () => boolean, milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    try {
      this.session.flush();
      while (!isDone() && this.session.workspace.step() && performance.now() < deadline);
    } catch (error) {
      // Each step takes its work off the queue first, so a fault costs one section.
      this.connection.console.error((error as Error).stack ?? String(error));
    }
  }
}

/** Shows nothing until it is first updated. A client that takes no progress reports gets a reporter that drops them. */
class Progress {
  private reporter: Promise<WorkDoneProgressServerReporter | undefined> | undefined = undefined;
  private total = 0;
  private percentage = 0;

  constructor(private readonly connection: Connection) {}

  update(backlog: number): void {
    this.total = Math.max(this.total, backlog, 1);
    this.reporter ??= this.begin();
    const percentage = Math.floor(100 * (1 - backlog / this.total));
    if (percentage <= this.percentage) return;
    this.percentage = percentage;
    void this.reporter.then((reporter) => reporter?.report(percentage, `${backlog} to go`));
  }

  end(): void {
    void this.reporter?.then((reporter) => reporter?.done());
  }

  private async begin(): Promise<WorkDoneProgressServerReporter | undefined> {
    const reporter = await this.connection.window.createWorkDoneProgress().catch(() => undefined);
    reporter?.begin("Indexing Tcl files", 0);
    return reporter;
  }
}
