import { spawn } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { debugViews } from "./debug-views";
import { eventually, textsOf, useWorkbench } from "./workbench";

const editor = useWorkbench("greeter");
const session = debugViews(editor);
const { variables, topFrame, consoleLines, stopDescription, sessionEnded, runTo } = session;

test("F5 steps into tcllib, shows a link's target, and a watchpoint stops at a write through upvar", async () => {
  await editor.open("greet.tcl");
  await editor.setBreakpoint("while {[cmdline::getopt");
  await runTo("F5", /^main greet.tcl 6:/);
  await session.makeRoomForVariables();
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
  await editor.page.getByPlaceholder("total, ::config(mode)").fill("$greeting");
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

test("F5 runs a script that needs Expect in expect, and stops there", async () => {
  await editor.open("talk.exp");
  await editor.setBreakpoint("puts ");
  await runTo("F5", /talk.exp 4:/);
  await eventually(consoleLines).toContainEqual(expect.stringContaining("so it runs in expect"));
  await eventually(variables).toContainEqual(expect.stringMatching(/^answer\W+42$/));
  await editor.screenshot("expect");
  await editor.press("F5");
  await sessionEnded();
});

test("an uncaught error stops at the throw, with its message", async () => {
  await editor.open("divide.tcl");
  await runTo("F5", /^share divide.tcl 2:/);
  await editor.page.locator(".exception-widget").getByText("divide by zero").first().waitFor();
  await eventually(variables).toContainEqual(expect.stringMatching(/^people\W+0$/));
  await editor.screenshot("exception");
  await editor.press("Shift+F5");
  await sessionEnded();
});

test("F5 says what to install for a script that needs Tk, where there is no wish", async () => {
  await session.configure("Without wish", { env: { PATH: editor.root } });
  await editor.open("window.tcl");
  await editor.press("F5");
  await editor.page.getByRole("dialog").getByText("apt install tk").waitFor();
  await editor.screenshot("no-wish");
  await editor.page.getByRole("button", { name: "Cancel" }).click();
  await sessionEnded();
});

test("Step Back shows a variable as it was, and Reverse Continue stops at its last write", async () => {
  await session.configure("Recorded", { record: true });
  await editor.open("count.tcl");
  await runTo("F5", /count.tcl 4:/);
  await eventually(variables).toContainEqual(expect.stringMatching(/^count\W+111$/));
  await session.click("Step Back");
  await eventually(topFrame).toMatch(/count.tcl 3:/);
  await eventually(variables).toContainEqual(expect.stringMatching(/^count\W+11$/));
  await editor.screenshot("step-back");
  await editor.chooseFromMenu(editor.rows("Variables").filter({ hasText: /^\s*count/ }), "Break on Value Change");
  await editor.rows("Breakpoints").filter({ hasText: "Write" }).waitFor();
  await session.click("Reverse");
  await eventually(topFrame).toMatch(/count.tcl 2:/);
  await eventually(stopDescription).toMatch(/\b1 → 11\b/);
  await editor.press("Shift+F5");
  await sessionEnded();
});

test("in the integrated terminal a program reads what is typed", async () => {
  await session.configure("In a terminal", { console: "integratedTerminal" });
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

test("the attach command copies a line with which a running tclsh can be debugged, and then runs on", async () => {
  const tool = spawn("tclsh8.6", { cwd: editor.root });
  onTestFinished(() => void tool.kill());
  let printed = "";
  tool.stdout.on("data", (chunk) => (printed += chunk));
  tool.stdin.write("source report.tcl\n");
  await editor.open("report.tcl");
  await editor.setBreakpoint("puts ");
  await editor.command("Tcl: Attach to a Running Tcl");
  await editor.page.getByText("Paste it into your tool's console").first().waitFor();
  tool.stdin.write(`${await editor.page.evaluate(() => navigator.clipboard.readText())}\nreport 7\n`);
  await eventually(topFrame).toMatch(/^report report.tcl 2:/);
  await eventually(variables).toContainEqual(expect.stringMatching(/^slack\W+7$/));
  await editor.screenshot("attach");
  await session.click("Disconnect");
  await sessionEnded();
  await eventually(() => printed).toContain("slack: 7");
});
