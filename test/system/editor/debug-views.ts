// What a VS Code window shows of a debug session, and the keys that move one.
import { writeFiles } from "../../support/temporary-folder";
import { eventually, textsOf, type Workbench } from "./workbench";

export function debugViews(editor: Workbench) {
  const button = (label: string | RegExp) => editor.page.locator(".command-center").getByLabel(label).first();
  const topFrame = async () => (await textsOf(editor.rows("Call Stack").filter({ hasText: /\d:\d/ })))[0];
  const stopDescription = async () => (await textsOf(editor.page.locator(".call-stack-state-message"))).join("");
  const whereabouts = async () => `${await topFrame()} ${await stopDescription()}`;

  return {
    topFrame,
    stopDescription,
    consoleLines: () => textsOf(editor.page.locator(".repl .monaco-list-row")),
    sessionEnded: () => button(/^(Stop|Disconnect)/).waitFor({ state: "hidden" }),
    click: (label: string) => button(label).click(),

    /** VS Code does not always open the first scope by itself. */
    async variables(): Promise<string[]> {
      const closed = editor.rows("Variables").and(editor.page.locator("[aria-expanded=false]", { hasText: /^Locals/ }));
      await closed.evaluateAll((rows) => rows.forEach((row) => (row as HTMLElement).click()));
      return textsOf(editor.rows("Variables"));
    },

    /** Presses a key that lets the program run, and waits for a new stop whose frame and description match. */
    async runTo(key: string, stop: RegExp): Promise<void> {
      const before = await topFrame();
      await editor.press(key);
      await eventually(async () => ((await topFrame()) === before ? "" : whereabouts())).toMatch(stop);
    },

    /** Makes it the only configuration in launch.json. */
    async configure(name: string, attributes: object): Promise<void> {
      const configuration = { type: "tclscope", request: "launch", name, program: "${file}", ...attributes };
      writeFiles(editor.root, { ".vscode/launch.json": JSON.stringify({ configurations: [configuration] }) });
      await editor.page.locator(".start-debug-action-item", { hasText: name }).waitFor();
    },

    async makeRoomForVariables(): Promise<void> {
      await editor.view("Watch").locator(".pane-header h3").click();
      const sideBar = await editor.page.locator(".part.sidebar").boundingBox();
      await editor.drag({ x: sideBar.x + sideBar.width, y: sideBar.y + 100 }, { x: 130, y: 0 });
      const callStack = await editor.view("Call Stack").boundingBox();
      await editor.drag({ x: callStack.x + 100, y: callStack.y }, { x: 0, y: 130 });
    },
  };
}
