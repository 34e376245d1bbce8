import { expect, test } from "vitest";
import { eventually, textsOf, useWorkbench } from "./workbench";

const editor = useWorkbench("live");

const results = () => editor.lineEndTexts();
const variables = () => editor.rowLabels("Variables");
const variable = (name: string) =>
  editor
    .rows("Variables")
    .filter({ hasText: new RegExp(`^\\s*${name}`) })
    .first();
const terminal = () => editor.terminalLines();
const status = (state: string) => editor.page.locator(".statusbar-item", { hasText: `Tcl: ${state}` });

async function evaluate(line: string): Promise<void> {
  await editor.goTo(line);
  await editor.press("Shift+Enter");
}

test("Shift+Enter shows a result beside its line, until the line is edited", async () => {
  await editor.page.locator(".activitybar").getByLabel("Live Tcl").first().click();
  await editor.page.getByText("Press Shift+Enter on a command").waitFor();
  await editor.open("stock.tcl");
  await status("not started").waitFor();
  for (const [index, line] of ["namespace eval shop", "set order", "set crates", "upvar 0"].entries()) {
    await evaluate(line);
    await eventually(results).toHaveLength(index + 1);
  }
  expect(await results()).toEqual(["✓", "⇒ item pears amounts {1 2}", "⇒ 10", "✓"]);
  await status("ready").waitFor();

  await editor.goTo("set order");
  await editor.press("Enter", "Space");
  await eventually(results).toEqual(["✓", "⇒ 10", "✓"]);
  await editor.press("Backspace", "Backspace");
});

test("the Variables view opens namespaces, arrays, dicts and lists, and names a link's target", async () => {
  for (const name of ["order", "amounts", "shop", "stock"]) await editor.expand(variable(name));
  await eventually(variables).toEqual([
    "crates = 10",
    "order = item pears amounts {1 2}",
    "item = pears",
    "amounts = 1 2",
    "0 = 1",
    "1 = 2",
    "pears → ::shop::stock(pears) = 4",
    "shop",
    "stock = apples 12 pears 4",
    "apples = 12",
    "pears = 4",
    "Tcl's own",
  ]);
});

test("a click watches a variable, and a hit leads to the line that wrote it through a link", async () => {
  await variable("crates").hover();
  await variable("crates").getByRole("button", { name: "Watch" }).click();
  await eventually(() => editor.rowLabels("Watch Hits")).toEqual(["::crates 0 hits"]);
  await evaluate("shop::take crates");
  await eventually(() => editor.rowLabels("Watch Hits")).toEqual(["::crates 1 hit", "10 → 7 via left, stock.tcl:10"]);
  await eventually(() => textsOf(editor.rows("Variables").locator(".highlight"))).toEqual(["crates"]);
  await editor.rows("Watch Hits").last().click();
  await editor.page.locator(".statusbar-item", { hasText: "Ln 10, Col 9" }).waitFor();
  await eventually(() => editor.hover("puts ", "$crates")).toMatch(/Live value.*7/);
  await editor.screenshot("live");
});

test("an error shows where it was thrown, with its errorInfo", async () => {
  await evaluate("shop::take pears");
  await eventually(async () => (await results()).filter((text) => text === "✗ only 4 left")).toHaveLength(2);
  expect(await results()).toHaveProperty("0", "✗ only 4 left");
  await eventually(terminal).toContain('(procedure "shop::take" line 4)');
  await editor.screenshot("error");
});

test("the console shares the interpreter, and has multi-line input, completion, history, stdin and timers", async () => {
  await evaluate("puts ");
  await eventually(terminal).toContain("crates: 7");
  await editor.typeInTerminal("proc double {x} {", "expr {$x * 2} }");
  await eventually(terminal).toContain("%");
  await editor.page.keyboard.type("doub");
  await editor.press("Tab");
  await eventually(terminal).toContain("% double");
  await editor.typeInTerminal(" $crates");
  await eventually(async () => (await terminal()).slice(-2)).toEqual(["14", "%"]);
  await editor.press("ArrowUp");
  await eventually(async () => (await terminal()).at(-1)).toBe("% double $crates");
  await editor.press("Control+C");

  await editor.typeInTerminal("puts -nonewline {How many? }; double [gets stdin]");
  await status("waiting for input").waitFor();
  await editor.typeInTerminal("21");
  await eventually(async () => (await terminal()).slice(-3)).toEqual(["How many? 21", "42", "%"]);
  await editor.typeInTerminal("after 300 {puts [set crates 99]}");
  await eventually(terminal).toContain("99");
  await eventually(variables).toContain("crates = 99");
  await editor.screenshot("console");
});

test("the status item interrupts an endless loop, and resets", async () => {
  await evaluate("while 1");
  await status("running").click();
  await editor.pick("Interrupt");
  await eventually(results).toContain("✗ interrupted");
  expect(await variables()).toContain("crates = 99");
  await status("ready").click();
  await editor.pick("Reset");
  await eventually(results).toEqual([]);
  await eventually(variables).toEqual([]);
});

test("a flood of output stays near what the console shows, and Ctrl+C ends it", async () => {
  const shownLine = async () => Number(/flood(\d+) /.exec((await terminal()).join(" "))?.[1]);
  await editor.typeInTerminal("while 1 {puts flood[incr lines]}");
  // Past the first portions, so the script has had to wait for the terminal and has gone on.
  await eventually(shownLine).toBeGreaterThan(55_000);
  await status("running").waitFor();
  await editor.press("Control+C");
  await status("ready").waitFor();
  const shownAtInterrupt = await shownLine();
  await eventually(async () => (await terminal()).at(-1)).toBe("%");
  await editor.typeInTerminal("set lines");
  await eventually(async () => (await terminal()).slice(-3)).toEqual(["% set lines", expect.any(String), "%"]);
  expect(Number((await terminal()).at(-2)) - shownAtInterrupt).toBeLessThan(100_000);
});

test("`exit` ends only the interpreter, and the console says so", async () => {
  await editor.typeInTerminal("exit 3", "expr {6 * 9}");
  await eventually(async () => (await terminal()).join(" ")).toMatch(/exit.* 3\b.*state is gone.* 54 %$/);
});
