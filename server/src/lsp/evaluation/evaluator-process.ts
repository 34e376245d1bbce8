// The server's end of an evaluator. Whatever a script does to that process, the server only sees it end.
import { fork, type ChildProcess } from "node:child_process";
import { join } from "node:path";
import { WITH_CONSOLE, type Event, type FromEvaluator, type Method, type Requests } from "./evaluator/messages";

export interface EvaluatorListener {
  event(event: Event): void;
  /** Resolves when the script may produce more events. */
  catchUp(): Promise<void>;
  /** Not called after `stop`. */
  ended(reason: string): void;
}

/** Rejects the requests that an evaluator leaves unanswered. */
export class EvaluatorEnded extends Error {}

interface Waiter {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** How long an evaluator gets to end its child processes and itself, before it is killed. */
const STOP_MILLISECONDS = 1000;

export class EvaluatorProcess {
  private readonly child: ChildProcess;
  private readonly waiters = new Map<number, Waiter>();
  private readonly exited: Promise<void>;
  private lastId = 0;
  private endReason: string | undefined;

  constructor(
    directory: string,
    hasConsole: boolean,
    private readonly listener: EvaluatorListener,
  ) {
    this.child = fork(join(__dirname, "evaluator.js"), hasConsole ? [WITH_CONSOLE] : [], {
      cwd: directory,
      execArgv: [],
      // The server's own standard channels carry the protocol.
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      // A process group of its own, by which what the script has started is ended too.
      detached: process.platform !== "win32",
    });
    this.child.on("message", (message: FromEvaluator) => this.receive(message));
    this.exited = new Promise((resolve) => {
      this.child.on("error", (error) => {
        this.end(`The interpreter could not be started: ${error.message}.`);
        resolve();
      });
      this.child.on("exit", (status, signal) => {
        this.kill();
        this.end(`The interpreter's process ended with ${signal ?? `status ${status}`}.`);
        resolve();
      });
    });
  }

  request<Name extends Method>(
    method: Name,
    ...parameters: Parameters<Requests[Name]>
  ): Promise<ReturnType<Requests[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.endReason !== undefined) return reject(new EvaluatorEnded(this.endReason));
      const id = ++this.lastId;
      this.waiters.set(id, { resolve, reject });
      // A send fails only if the process has gone, which its exit reports.
      this.child.send({ kind: "request", id, method, parameters }, () => {});
    });
  }

  /** Resolves when the process is gone. */
  async stop(reason: string): Promise<void> {
    this.endReason ??= reason;
    for (const waiter of this.waiters.values()) waiter.reject(new EvaluatorEnded(reason));
    this.waiters.clear();
    if (this.child.connected) this.child.disconnect();
    const timer = setTimeout(() => this.kill(), STOP_MILLISECONDS);
    await this.exited;
    clearTimeout(timer);
  }

  private receive(message: FromEvaluator): void {
    if (this.endReason !== undefined) return;
    if (message.kind === "reply") {
      const waiter = this.waiters.get(message.id);
      this.waiters.delete(message.id);
      if (message.failure === undefined) waiter?.resolve(message.value);
      else waiter?.reject(new Error(message.failure));
    } else if (message.kind === "catch-up") {
      void this.listener.catchUp().then(() => this.child.send({ kind: "caught-up" }, () => {}));
    } else if (message.kind === "ended") {
      this.end(message.reason);
    } else {
      this.listener.event(message);
    }
  }

  private end(reason: string): void {
    if (this.endReason !== undefined) return;
    void this.stop(reason);
    this.listener.ended(reason);
  }

  private kill(): void {
    const { pid } = this.child;
    try {
      if (pid !== undefined && process.platform !== "win32") process.kill(-pid, "SIGKILL");
      else this.child.kill("SIGKILL");
    } catch {
      // Nothing of it is left.
    }
  }
}
