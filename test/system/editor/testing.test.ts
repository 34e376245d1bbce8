import { expect, test } from "vitest";
import { writeFiles } from "../../support/temporary-folder";
import { debugViews } from "./debug-views";
import { eventually, textsOf, useWorkbench } from "./workbench";

const editor = useWorkbench("tested");
const session = debugViews(editor);

const item = (name: string) => editor.page.locator(".test-explorer .monaco-list-row", { hasText: name }).first();
const stateOf = async (name: string) =>
  /\((Passed|Failed|Errored|Not yet run)\)/.exec(await item(name).getAttribute("aria-label"))?.[1];

async function start(name: string, button: string): Promise<void> {
  await item(name).hover();
  await item(name).getByRole("button", { name: button, exact: true }).click();
}

test("the Test Explorer lists a file's tests, and runs one alone", async () => {
  await editor.open("sign.tcl");
  await editor.page.locator(".statusbar-item", { hasText: "Tcl:" }).waitFor();
  await editor.command("Testing: Focus on Test Explorer View");
  await editor.expand(item("sign.test"));
  await start("sign-1", "Run Test");
  await eventually(() => stateOf("sign-1")).toBe("Passed");
  expect(await stateOf("sign-2")).toBe("Not yet run");
});

test("one test can be debugged", async () => {
  await editor.open("sign.tcl");
  await editor.setBreakpoint("if {$number < 0}");
  await start("sign-2", "Debug Test");
  await eventually(session.variables).toContainEqual(expect.stringMatching(/^number\W+0$/));
  await editor.press("F5");
  await session.sessionEnded();
  await editor.command("Testing: Focus on Test Explorer View");
  await eventually(() => stateOf("sign-2")).toBe("Failed");
});

test("a failure shows expected against actual", async () => {
  await editor.page.locator(".test-output-peek-tree .monaco-list-row", { hasText: "sign-2" }).first().click();
  const sides = editor.page
    .locator(".monaco-diff-editor:visible")
    .first()
    .locator(".editor .view-lines:not(.line-delete)");
  await eventually(() => textsOf(sides)).toEqual(["nothing", "zero"]);
  await editor.screenshot("test-failure");
  await editor.press("Escape");
});

test("a run with coverage marks the line that did not run", async () => {
  await editor.command("Test: Run All Tests with Coverage");
  const file = editor.rows("Test Coverage").filter({ hasText: "sign.tcl" });
  await eventually(() => textsOf(file)).toEqual([expect.stringContaining("83.33%")]);
  await file.click();
  const missed = editor.page.locator(".coverage-deco-miss.line-numbers");
  await eventually(() => textsOf(missed)).toEqual(["3"]);
  await editor.screenshot("coverage");
});

test("a file that is no test runs with coverage too", async () => {
  await editor.clickRunButton("Run File with Coverage");
  await eventually(() => textsOf(editor.rows("Test Coverage"))).toContainEqual(
    expect.stringMatching(/sign.tcl 16.67%/),
  );
});

test("a new file appears, and if it breaks off, its tests show the cause", async () => {
  writeFiles(editor.root, { "broken.test": "package require nothing\ntcltest::test broken-1 {} -body {}\n" });
  await start("broken.test", "Run Test");
  await eventually(() => stateOf("broken.test")).toBe("Errored");
  await editor.page.locator(".test-output-peek-tree").getByText("can't find package nothing").waitFor();
});
