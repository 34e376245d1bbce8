import { expect, test } from "vitest";
import { serve } from "../support/language-server";

const frame = (body: string, length = body.length) => `Content-Length: ${length}\r\n\r\n${body}`;
const NOTIFICATION = '{"jsonrpc":"2.0","method":"$/nothing"}';

test("a malformed message costs that message alone", async () => {
  const client = await serve();
  const malformed = [
    frame("{not json"),
    frame("null"),
    frame('{"jsonrpc":"2.0"}'),
    frame(NOTIFICATION, 10),
    frame(NOTIFICATION, 5000),
    `Content-Length: many\r\n\r\n${NOTIFICATION}`,
    "noise\r\n\r\n".repeat(1000),
  ];
  for (const bytes of malformed) {
    client.process.stdin.write(bytes);
    await expect(client.request("no/such/method")).rejects.toMatchObject({ code: -32601 });
  }
});

test("exits with 0 after shutdown", async () => {
  const client = await serve();
  expect(await client.stop()).toBe(0);
});

test("exits when its input closes, as when the editor is killed", async () => {
  const client = await serve();
  client.process.stdin.end();
  expect(await client.exited).toEqual([0, null]);
});
