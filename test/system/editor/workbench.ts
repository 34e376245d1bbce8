// Drives a VS Code window as a user does, with the keyboard and the mouse.
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium, type Browser, type Locator, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, inject, vi } from "vitest";

const PATIENCE = 60_000;
const BROWSER_ARGUMENTS = [
  "--disable-gpu",
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];
/** With this variable set to a folder, the tests save what they see there, in a light and a dark theme. */
const SCREENSHOTS = process.env.TCLSCOPE_SCREENSHOTS;

function findChromium(): string {
  const candidates = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const found = candidates.find((path) => existsSync(path));
  if (found === undefined) throw new Error("The editor's tests need `chromium` on the PATH.");
  return found;
}

/** The text of each match, with runs of white space made single spaces. */
export async function textsOf(locator: Locator): Promise<string[]> {
  return (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
}

/** Looks again and again until the expectation holds. */
export function eventually<Value>(look: () => Value | Promise<Value>) {
  return expect.poll(look, { timeout: PATIENCE, interval: 100 });
}

interface WorkspaceOptions {
  trusted?: boolean;
  /** Writes the workspace's files. Without it, they are copied from test-fixtures/editor/. */
  prepare?(root: string): void;
}

export class Workbench {
  page: Page;
  /** The workspace folder. */
  root: string;
  private browser: Browser;

  async start(name: string, { trusted = true, prepare }: WorkspaceOptions): Promise<void> {
    const { address, password } = inject("codeServer");
    this.root = join(realpathSync(mkdtempSync(join(tmpdir(), "tclscope-"))), name);
    if (prepare === undefined) cpSync(join("test-fixtures/editor", name), this.root, { recursive: true });
    else prepare(this.root);
    this.browser = await chromium.launch({ executablePath: findChromium(), args: BROWSER_ARGUMENTS });
    this.page = await this.browser.newPage({
      viewport: { width: 1280, height: 760 },
      colorScheme: "dark",
      permissions: ["clipboard-read", "clipboard-write"],
    });
    this.page.setDefaultTimeout(PATIENCE);
    await this.page.goto(`${address}?folder=${encodeURIComponent(this.root)}`);
    await this.page.locator("input[type=password]").fill(password);
    await this.page.keyboard.press("Enter");
    await this.page
      .getByRole("button", { name: trusted ? /^Yes, I trust/ : /^No, I don't trust/ })
      .click({ timeout: 4 * PATIENCE });
  }

  async stop(): Promise<void> {
    // Leaving the page lets its extension host end, where closing the browser would keep it for a reconnection.
    this.page?.on("dialog", (dialog) => void dialog.accept());
    await this.page?.goto("about:blank");
    await this.browser?.close();
    rmSync(join(this.root, ".."), { recursive: true, force: true });
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Fills the open quick pick, and takes the entry with that text. */
  async pick(filter: string, entry = filter): Promise<void> {
    await this.page.locator(".quick-input-box input").fill(filter);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: entry }).first().click();
  }

  async command(title: string): Promise<void> {
    await this.press("F1");
    await this.pick(`>${title}`, title);
  }

  async open(file: string): Promise<void> {
    await this.press("F1");
    await this.pick(file);
    await this.page
      .locator(`.editor-instance .monaco-editor.focused[data-uri$="${file}"] .view-line`)
      .first()
      .waitFor();
  }

  /** The first line of the editor that has this text. */
  line(text: string): Locator {
    const pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll(" ", "\\s"));
    return this.page.locator(".editor-instance .view-line", { hasText: pattern }).first();
  }

  async goTo(text: string): Promise<void> {
    // The cursor may be in the way, and then the click is on that.
    const click = () => this.line(text).click({ position: { x: 1, y: 8 }, force: true });
    // Such a click is not tried again by itself, and fails if the line is just being drawn anew.
    await vi.waitFor(click, { timeout: PATIENCE });
  }

  async setBreakpoint(text: string): Promise<void> {
    await this.goTo(text);
    await this.press("F9");
    await this.page.locator(".editor-instance .codicon-debug-breakpoint").first().waitFor();
  }

  /** Takes an entry from the button at the top right of the editor. */
  async clickRunButton(entry: string): Promise<void> {
    await this.page.locator(".editor-actions").getByLabel("Run or Debug").click();
    await this.chooseEntry(entry);
  }

  /** Moves the mouse onto the start of `word` in the line, and gives the text of the hover. */
  async hover(lineText: string, word: string): Promise<string> {
    const point = await this.line(lineText).evaluate((line, wanted) => {
      let offset = line.textContent.replaceAll("\u00a0", " ").indexOf(wanted);
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      while (walker.nextNode().textContent.length <= offset) offset -= walker.currentNode.textContent.length;
      const range = new Range();
      range.setStart(walker.currentNode, offset);
      range.setEnd(walker.currentNode, offset + 1);
      const { x, y, width, height } = range.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }, word);
    const hover = this.page.locator(".monaco-hover:visible, .debug-hover-widget:visible");
    await this.page.mouse.move(0, 0);
    await hover.first().waitFor({ state: "hidden" });
    await this.page.mouse.move(point.x, point.y, { steps: 2 });
    await hover.filter({ hasNotText: "Loading" }).first().waitFor();
    return (await textsOf(hover)).join(" ");
  }

  /** What extensions have written after the ends of lines, from the top down. */
  lineEndTexts(): Promise<string[]> {
    return this.page.locator(".editor-instance .view-line [class*='ced-']").evaluateAll((spans) =>
      spans
        .sort((first, second) => first.getBoundingClientRect().top - second.getBoundingClientRect().top)
        .map((span) => getComputedStyle(span, "::after").content)
        .filter((content) => content !== "none")
        .map((content) => content.slice(1, -1).replaceAll('\\"', '"').replaceAll("\u00a0", " ")),
    );
  }

  view(title: string): Locator {
    const header = this.page.locator(".pane-header h3", { hasText: new RegExp(`^${title}$`, "i") });
    return this.page.locator(".pane", { has: header });
  }

  /** The rows of the view that has this title. */
  rows(title: string): Locator {
    return this.view(title).locator(".monaco-list-row");
  }

  /** The label and the description of each row of one of the extension's views. */
  rowLabels(title: string): Promise<string[]> {
    return this.rows(title).evaluateAll((rows) =>
      rows.map((row) =>
        [...row.querySelectorAll(".label-name, .label-description")]
          .map((part) => part.textContent)
          .join(" ")
          .trim(),
      ),
    );
  }

  async drag(from: { x: number; y: number }, by: { x: number; y: number }): Promise<void> {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(from.x + by.x, from.y + by.y);
    await this.page.mouse.up();
  }

  async expand(row: Locator): Promise<void> {
    if ((await row.getAttribute("aria-expanded")) !== "true") await row.locator(".monaco-tl-twistie").click();
  }

  async chooseFromMenu(target: Locator, entry: string): Promise<void> {
    await target.click({ button: "right" });
    await this.chooseEntry(entry);
  }

  private async chooseEntry(entry: string): Promise<void> {
    await this.page.getByRole("menuitem", { name: entry }).first().hover();
    await this.press("Enter");
  }

  async terminalLines(): Promise<string[]> {
    const rows = await textsOf(this.page.locator(".terminal-wrapper.active .xterm-rows > div"));
    return rows.filter((row) => row !== "");
  }

  async typeInTerminal(...lines: string[]): Promise<void> {
    await this.page.locator(".terminal-wrapper.active .xterm-helper-textarea").focus();
    for (const line of lines) {
      await this.page.keyboard.insertText(line);
      await this.press("Enter");
    }
  }

  async screenshot(name: string): Promise<void> {
    if (SCREENSHOTS === undefined) return;
    await this.page.mouse.move(0, 0);
    for (const [colorScheme, theme] of Object.entries({ light: "vs", dark: "vs-dark" })) {
      await this.page.emulateMedia({ colorScheme: colorScheme as "light" | "dark" });
      await this.page.locator(`.monaco-workbench.${theme}`).waitFor();
      await this.page.waitForTimeout(1000);
      await this.page.screenshot({ path: join(SCREENSHOTS, `${name}-${colorScheme}.png`) });
    }
  }
}

/** One window for the tests of a file, on a new workspace folder. A test that fails leaves a picture in .cache/. */
export function useWorkbench(name: string, options: WorkspaceOptions = {}): Workbench {
  const workbench = new Workbench();
  beforeAll(() => workbench.start(name, options));
  afterAll(() => workbench.stop());
  afterEach(async ({ task }) => {
    const path = `.cache/failures/${task.name.replace(/\W+/g, "-")}.png`;
    if (task.result?.state === "fail") await workbench.page.screenshot({ path });
  });
  return workbench;
}
