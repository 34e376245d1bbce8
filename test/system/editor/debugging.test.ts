import { expect, test } from "vitest";
import { writeFiles } from "../../support/temporary-folder";
import { eventually, textsOf, useWorkbench } from "./workbench";

const editor = useWorkbench("greeter");

const variables = () => editor.debugVariables();
const topFrame = async () => (await textsOf(editor.rows("Call Stack").filter({ hasText: /\.tcl/ })))[0];
const consoleLines = () => textsOf(editor.page.locator(".repl .monaco-list-row"));
const stopDescription = () => editor.page.locator(".call-stack-state-message").textContent();
const sessionEnded = () => editor.page.locator(".debug-toolbar").waitFor({ state: "hidden" });

/** Presses a key that lets the program run, and waits until it has stopped at a frame that matches. */
async function runTo(key: string, frame: RegExp): Promise<void> {
  const before = await topFrame();
  await editor.press(key);
  await eventually(async () => ((await topFrame()) === before ? "" : ((await topFrame()) ?? ""))).toMatch(frame);
}

function writeLaunchConfiguration(attributes: object): void {
  const configuration = { type: "tclscope", request: "launch", name: "Chosen", program: "${file}", ...attributes };
  writeFiles(editor.root, { ".vscode/launch.json": JSON.stringify({ configurations: [configuration] }) });
}

test("F5 steps into tcllib, shows a link's target, and a watchpoint stops at a write through upvar", async () => {
  await editor.open("greet.tcl");
  await editor.setBreakpoint("while {[cmdline::getopt");
  await runTo("F5", /^main greet.tcl 6:/);
  await editor.makeRoomForVariables();
  await runTo("F11", /^cmdline::getopt cmdline.tcl/);
  await runTo("F10", /^cmdline::getopt cmdline.tcl/);
  await eventually(variables).toContainEqual(expect.stringMatching(/^argsList → arguments \(main\).* -shout Ada$/));

  await editor.chooseFromMenu(editor.rows("Variables").filter({ hasText: "argsList →" }), "Break on Value Change");
  await editor.rows("Breakpoints").filter({ hasText: "arguments" }).waitFor();
  await runTo("F5", /^cmdline::getKnownOpt cmdline.tcl/);
  await editor.line("set argsList [lrange $argsList 1 end]").waitFor();
  await eventually(variables).toContainEqual(expect.stringMatching(/^argsList → arguments \(main\)\W+Ada$/));
  await eventually(stopDescription).toMatch(/-shout Ada.*Ada.*argsList/);
  await editor.screenshot("watchpoint");

  await editor.command("Remove All Breakpoints");
  await editor.press("F5");
  await sessionEnded();
  await eventually(consoleLines).toContainEqual(expect.stringContaining("HELLO, ADA"));
});

test("values show beside the code, and a hover takes the whole reference", async () => {
  await editor.open("greet.tcl");
  await editor.setBreakpoint("string toupper");
  await editor.clickRunButton("Debug File");
  await eventually(topFrame).toMatch(/^main greet.tcl 12:/);
  const inline = () => textsOf(editor.page.locator(".debug-inline-value"));
  await eventually(inline).toContainEqual(expect.stringContaining("$settings($key) = 1"));
  expect(await inline()).toContainEqual(expect.stringContaining("$arguments = Ada"));
  expect(await editor.hover("if {$settings($key)}", "settings")).toMatch(/^1\b/);
  expect(await editor.hover("string toupper", "{greeting}")).toMatch(/^Hello, Ada/);
  await editor.screenshot("inline-values");
});

test("a watchpoint can be set by name", async () => {
  await editor.command("Tcl: Break on a Variable by Name");
  await editor.page.getByPlaceholder("total, ::config(mode)").fill("greeting");
  await editor.press("Enter");
  await editor.page.locator(".quick-input-list").getByText("Break on value change").click();
  await eventually(consoleLines).toContainEqual(expect.stringContaining("Watching greeting"));
  await editor.press("F5");
  await eventually(stopDescription).toMatch(/Hello, Ada.*HELLO, ADA/);
  await editor.press("Shift+F5");
  await sessionEnded();
});

test("the Run button runs past breakpoints", async () => {
  await editor.open("count.tcl");
  await editor.setBreakpoint("puts $count");
  await editor.clickRunButton("Run File");
  await eventually(consoleLines).toContainEqual(expect.stringMatching(/^111\b/));
  await sessionEnded();
});

test("Step Back shows a variable as it was", async () => {
  writeLaunchConfiguration({ record: true });
  await editor.page.locator(".start-debug-action-item", { hasText: "Chosen" }).waitFor();
  await runTo("F5", /count.tcl 4:/);
  await eventually(variables).toContainEqual(expect.stringMatching(/^count\W+111$/));
  await editor.page.locator(".debug-toolbar").getByLabel("Step Back").click();
  await eventually(topFrame).toMatch(/count.tcl 3:/);
  await eventually(variables).toContainEqual(expect.stringMatching(/^count\W+11$/));
  await editor.screenshot("step-back");
  await editor.press("Shift+F5");
  await sessionEnded();
});

test("in the integrated terminal a program reads what is typed", async () => {
  writeLaunchConfiguration({ name: "In a terminal", console: "integratedTerminal" });
  await editor.page.locator(".start-debug-action-item", { hasText: "In a terminal" }).waitFor();
  await editor.open("ask.tcl");
  await editor.setBreakpoint("Welcome");
  await editor.press("F5");
  await eventually(() => editor.terminalLines()).toContain("Your name?");
  await editor.typeInTerminal("Grace");
  await eventually(variables).toContainEqual(expect.stringMatching(/^name\W+Grace$/));
  await editor.press("F5");
  await eventually(() => editor.terminalLines()).toContain("Welcome, Grace");
  await editor.screenshot("terminal");
  await sessionEnded();
});

test("the attach command puts its line on the clipboard", async () => {
  await editor.command("Tcl: Attach to a Running Tcl");
  await editor.page.getByText("Paste it into your tool's console").first().waitFor();
  expect(await editor.page.evaluate(() => navigator.clipboard.readText())).toMatch(/socket 127\.0\.0\.1 \d+/);
  await editor.press("Shift+F5");
  await sessionEnded();
});
