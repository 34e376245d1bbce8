import { afterEach, expect, test, vi } from "vitest";
import { OutputQueue } from "../../debug-adapter/src/output-queue";

afterEach(() => vi.useRealTimers());

test("holds the program back while the editor is behind, and loses nothing", async () => {
  vi.useFakeTimers();
  const sent = [];
  let isBackedUp = true;
  const queue = new OutputQueue(
    (output) => sent.push(output),
    () => isBackedUp,
  );
  const flood = "x".repeat(100_000);
  expect(queue.add({ channel: "stderr", text: "a" })).toBeUndefined();
  expect(queue.add({ channel: "stderr", text: "b" })).toBeUndefined();
  const released = vi.fn();
  void queue.add({ channel: "stdout", text: flood }).then(released);
  await vi.advanceTimersByTimeAsync(1000);
  expect([sent, released.mock.calls]).toEqual([[], []]);
  isBackedUp = false;
  await vi.advanceTimersByTimeAsync(20);
  expect(released).toHaveBeenCalled();
  expect(sent).toEqual([
    { channel: "stderr", text: "ab" },
    { channel: "stdout", text: flood },
  ]);
});
