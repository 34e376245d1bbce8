import { posix } from "node:path";
import {
  TerminalProfile,
  ThemeIcon,
  Uri,
  window,
  workspace,
  type Disposable,
  type ExtensionTerminalOptions,
  type Memento,
  type Terminal,
} from "vscode";
import type { StateChange } from "../../../server/src/lsp/evaluation/protocol";
import { checkTrust } from "../trust";
import { TclConsole } from "./console";
import type { Interpreters } from "./interpreters";

const HISTORY_KEY = "consoleHistory";

/** The consoles of all interpreters. One opens as soon as its interpreter has something to show or to ask. */
export class Consoles implements Disposable {
  private readonly consoles = new Set<TclConsole>();
  /** Consoles that have come forward in the current evaluation, and that the user may since have hidden. */
  private readonly revealed = new Set<string>();
  private readonly subscriptions: Disposable[];

  constructor(
    private readonly interpreters: Interpreters,
    private readonly memory: Memento,
  ) {
    this.subscriptions = [
      interpreters.onOutput((output) => {
        if (!this.revealed.has(output.uri)) this.reveal(output.uri);
        for (const console of this.of(output.uri)) console.showOutput(output);
      }),
      interpreters.paceBy((uri) => Promise.all(this.of(uri).map((console) => console.caughtUp()))),
      interpreters.onStateChange((change) => this.stateChanged(change)),
      window.registerTerminalProfileProvider("tclscope.console", {
        provideTerminalProfile: () =>
          checkTrust() ? new TerminalProfile(this.create(interpreters.current)) : undefined,
      }),
    ];
  }

  /** Brings the interpreter's console forward, and opens one if it has none. */
  reveal(uri: string, takeFocus = false): TclConsole {
    this.revealed.add(uri);
    const [existing] = this.of(uri);
    const terminal = existing === undefined ? window.createTerminal(this.create(uri)) : terminalOf(existing);
    terminal?.show(!takeFocus);
    return this.of(uri)[0];
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private of(uri: string): TclConsole[] {
    return [...this.consoles].filter((console) => console.uri === uri);
  }

  private stateChanged(change: StateChange): void {
    const { uri, state, reason } = change;
    if (state === "running") this.revealed.delete(uri);
    if (reason !== undefined) this.reveal(uri);
    for (const console of this.of(uri)) console.stateChanged(change);
    if (state === "reading" && this.interpreters.stateOf(uri) === "reading") this.reveal(uri, true);
  }

  private create(uri: string): ExtensionTerminalOptions {
    const lines = [...this.memory.get<string[]>(HISTORY_KEY, [])];
    const history = { lines, save: () => void this.memory.update(HISTORY_KEY, lines) };
    const pty: TclConsole = new TclConsole(uri, this.interpreters, history, () => this.consoles.delete(pty));
    this.consoles.add(pty);
    const folders = workspace.workspaceFolders ?? [];
    const isOnlyFolder = folders.length === 1 && folders[0].uri.toString() === uri;
    const name = isOnlyFolder ? "Tcl Console" : `Tcl Console (${posix.basename(Uri.parse(uri).path)})`;
    return { name, pty, iconPath: new ThemeIcon("debug-console"), isTransient: true };
  }
}

function terminalOf(console: TclConsole): Terminal | undefined {
  return window.terminals.find(({ creationOptions }) => "pty" in creationOptions && creationOptions.pty === console);
}
