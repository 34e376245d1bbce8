// What passes between the language server and the process that hosts one live interpreter.
import type { Access, Location, Operation, Output, Page } from "../../../inspection/types";
import type { InterpreterState, LiveVariable } from "../protocol";

export interface Script {
  text: string;
  /** Where the text stands in a document. Both numbers count from 0. */
  origin?: { name: string; line: number; column: number };
  /** What `info script` gives. */
  file?: string;
  /** The names of the `namespace eval` commands around it, as they are written, outermost first. */
  namespaces: string[];
  /** Then `return` ends it quietly, as it does a sourced file. */
  isWholeFile: boolean;
}

export interface Outcome {
  code: number;
  result: string;
  truncated?: boolean;
  errorInfo?: string;
  errorCode?: string;
  errorLocation?: Location;
}

export interface Part {
  name: string;
  path: number[];
}

/** All but `evaluate` are served at once, also while a script runs. */
export interface Requests {
  evaluate(script: Script, evaluation: number): Outcome;
  interrupt(): void;
  /** With null, the end of the input. */
  input(text: string | null): void;
  variables(namespace: string): LiveVariable[];
  namespaces(parent: string): string[];
  lookUp(name: string): LiveVariable | undefined;
  parts(part: Part, page: Page): LiveVariable[];
  value(part: Part): string;
  watch(name: string, operations: Operation[]): void;
  unwatch(name: string, operations: Operation[]): void;
  names(kind: "command" | "variable", prefix: string): string[];
}

export type Method = keyof Requests;

export interface Request {
  kind: "request";
  id: number;
  method: Method;
  parameters: unknown[];
}

export type ToEvaluator =
  | Request
  /** The answer to `catch-up`. */
  | { kind: "caught-up" };

export type ToThread = Request | { kind: "heartbeat" };

export interface ThreadSetup {
  hasConsole: boolean;
}

export type Event =
  /** `evaluation` is as given to the `evaluate` that is running; it is missing for a timer or file event. */
  | ({ kind: "output"; evaluation?: number } & Omit<Output, "location">)
  | { kind: "hit"; name: string; key?: string; access: Access }
  | { kind: "state"; state: Exclude<InterpreterState, "stopped"> };

export type FromEvaluator =
  | Event
  | { kind: "reply"; id: number; value?: unknown; failure?: string }
  /** The script waits until the editor has taken all events so far. */
  | { kind: "catch-up" }
  | { kind: "ended"; reason: string };

/** An evaluation's answer keeps this many characters of the result and of each channel. */
export const KEPT_LENGTH = 8_000_000;

/** The command-line argument of a process whose `stdin` is fed by `input`. Without it, `stdin` is empty. */
export const WITH_CONSOLE = "--console";
