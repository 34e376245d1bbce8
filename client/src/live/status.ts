import { StatusBarAlignment, commands, window, workspace, type Disposable } from "vscode";
import type { InterpreterState } from "../../../server/src/lsp/evaluation/protocol";
import { isTclDocument } from "../installation";
import { throttled } from "../throttle";
import { UNTRUSTED_MESSAGE, checkTrust } from "../trust";
import type { Interpreters } from "./interpreters";

const APPEARANCES: Record<InterpreterState | "untrusted", { text: string; tooltip: string }> = {
  untrusted: { text: "$(shield) Live Tcl: restricted", tooltip: UNTRUSTED_MESSAGE },
  stopped: {
    text: "$(circle-large-outline) Live Tcl: not started",
    tooltip: "Shift+Enter evaluates the command at the cursor.",
  },
  idle: { text: "$(pass) Live Tcl: ready", tooltip: "The interpreter keeps its state until you reset it." },
  running: { text: "$(loading~spin) Live Tcl: running", tooltip: "Click to interrupt or reset." },
  reading: {
    text: "$(keyboard) Live Tcl: waiting for input",
    tooltip: "Type in the Tcl console, or click to interrupt.",
  },
};

const INTERRUPT = {
  label: "$(debug-stop) Interrupt",
  description: "keeps all state",
  command: "tclscope.live.interrupt",
};
const ACTIONS = [
  { label: "$(terminal) Open Console", command: "tclscope.live.openConsole" },
  { label: "$(symbol-variable) Show Variables", command: "tclscope.variables.focus" },
  { label: "$(trash) Reset", description: "forgets all state", command: "tclscope.live.reset" },
];

const SHOW_ACTIONS = "tclscope.live.showActions";
/** An evaluation that is over sooner than this does not make the item flicker. */
const UPDATE_MILLISECONDS = 100;

/** The item in the status bar that shows the state of the current interpreter. */
export function showStatus(interpreters: Interpreters): Disposable[] {
  const item = window.createStatusBarItem("tclscope.interpreter", StatusBarAlignment.Left);
  item.name = "Tcl Interpreter";
  item.command = SHOW_ACTIONS;

  const update = throttled(UPDATE_MILLISECONDS, () => {
    const state = interpreters.stateOf(interpreters.current);
    const document = window.activeTextEditor?.document;
    Object.assign(item, APPEARANCES[workspace.isTrusted ? state : "untrusted"]);
    if (state !== "stopped" || (document !== undefined && isTclDocument(document))) item.show();
    else item.hide();
    void commands.executeCommand("setContext", "tclscope.busy", interpreters.isBusy(interpreters.current));
  });

  async function showActions(): Promise<void> {
    if (!checkTrust()) return;
    const actions = interpreters.isBusy(interpreters.current) ? [INTERRUPT, ...ACTIONS] : ACTIONS;
    const action = await window.showQuickPick(actions, { title: "Tcl Interpreter" });
    if (action !== undefined) await commands.executeCommand(action.command);
  }

  update();
  return [
    item,
    commands.registerCommand(SHOW_ACTIONS, showActions),
    interpreters.onStateChange(update),
    interpreters.onSelect(update),
    window.onDidChangeActiveTextEditor(update),
    workspace.onDidGrantWorkspaceTrust(update),
  ];
}
