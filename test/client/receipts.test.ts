import { Terminal } from "@xterm/headless";
import { expect, test } from "vitest";
import { Receipts } from "../../client/src/live/receipts";

test("a receipt comes when the terminal has taken the text before it, and is no key", async () => {
  const terminal = new Terminal({ cols: 20, rows: 2, allowProposedApi: true });
  const receipts = new Receipts((text) => terminal.write(text));
  let keys = "";
  terminal.onData((input) => (keys += receipts.takeFrom(`a${input}b`)));
  terminal.write("shown");
  await receipts.request();
  expect(terminal.buffer.active.getLine(0).translateToString(true)).toBe("shown");
  expect(keys).toBe("ab");
});

test("closing lets go of a request that has no answer", async () => {
  const receipts = new Receipts(() => {});
  const request = receipts.request();
  receipts.close();
  await expect(request).resolves.toBeUndefined();
});
