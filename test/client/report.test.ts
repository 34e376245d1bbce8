import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ReportReader } from "../../client/src/testing/report";

const OUTPUT = readFileSync("test-fixtures/tcltest/outcomes.txt", "utf8");

test.each([
  ["whole", [OUTPUT]],
  ["a character at a time, with CRLF", [...OUTPUT.replaceAll("\n", "\r\n")]],
])("reads tcltest's output %s", (_, pieces) => {
  const reader = new ReportReader();
  const events = pieces.flatMap((piece) => reader.read(piece));
  expect(events.filter((event) => event.outcome === "started")).toHaveLength(6);
  expect(events.filter((event) => event.outcome !== "started")).toMatchObject([
    { outcome: "passed", name: "sum 1" },
    { outcome: "failed", name: "sum-2", difference: { actual: "3\n4", expected: "3\n5" } },
    { outcome: "failed", name: "sum-3", difference: undefined, details: expect.stringContaining("errorInfo: boom") },
    { outcome: "skipped", name: "sum-4" },
    { outcome: "failed", name: "sum-5", difference: { actual: "a\n", expected: "b\n" } },
    { outcome: "failed", name: "sum-6", difference: { actual: "", expected: "x" } },
    { outcome: "failed", name: "sum-7", difference: { actual: "x", expected: "" } },
  ]);
  expect(reader.passedTotal).toBe(1);
});
