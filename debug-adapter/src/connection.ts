// The wire to the editor.
import { PassThrough, type Readable, type Writable } from "node:stream";
import { Event, Response } from "@vscode/debugadapter/lib/messages";
import { ProtocolServer } from "@vscode/debugadapter/lib/protocol";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { MessageSplitter } from "../../server/src/wire/message-splitter";
import { DebugError } from "./runtime";

const TERMINAL_TIMEOUT_MILLISECONDS = 60_000;
const FAILURE_ID = 1000;

export class Connection extends ProtocolServer {
  constructor(
    private readonly input: Readable,
    private readonly output: Writable,
    private readonly receive: (request: DebugProtocol.Request) => void,
  ) {
    super();
  }

  /** Resolves when the editor has gone. */
  serve(): Promise<void> {
    const complain = (problem: string): void => void process.stderr.write(`tclscope dap: ${problem}\n`);
    const splitter = new MessageSplitter(
      (message) => this.handleMessage(message as DebugProtocol.ProtocolMessage),
      (problem) => complain(problem.message),
    );
    this.on("error", (event: DebugProtocol.Event) => complain(event.body));
    // The library only writes: its own reader is given nothing.
    this.start(new PassThrough(), this.output);
    this.input.on("data", (chunk: Buffer) => splitter.add(chunk));
    return new Promise((resolve) => {
      this.input
        .once("end", resolve)
        .once("close", resolve)
        .once("error", () => resolve());
      this.output.once("error", () => resolve());
    });
  }

  event(name: string, body?: object): void {
    this.sendEvent(new Event(name, body));
  }

  answer(request: DebugProtocol.Request, body: object | void): void {
    this.sendResponse({ ...new Response(request), body });
  }

  refuse(request: DebugProtocol.Request, message: string, showUser: boolean): void {
    // Editors fill in `{name}` in a format, so a message with braces must travel as a variable.
    const error: DebugProtocol.Message = message.includes("{")
      ? { id: FAILURE_ID, format: "{message}", variables: { message }, showUser }
      : { id: FAILURE_ID, format: message, showUser };
    this.sendResponse({ ...new Response(request), success: false, message, body: { error } });
  }

  runInTerminal(request: DebugProtocol.RunInTerminalRequestArguments): Promise<number | undefined> {
    return new Promise((resolve, reject) => {
      this.sendRequest("runInTerminal", request, TERMINAL_TIMEOUT_MILLISECONDS, (response) => {
        if (response.success) resolve((response as DebugProtocol.RunInTerminalResponse).body?.processId);
        else reject(new DebugError(`The editor could not open a terminal: ${response.message}`));
      });
    });
  }

  /** Whether the editor has yet to read much of what was sent. */
  get isBackedUp(): boolean {
    return this.output.writableNeedDrain;
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    // A turn of its own lets a request take effect before the next, also if the editor has not waited for the answer.
    setImmediate(() => this.receive(request));
  }
}
