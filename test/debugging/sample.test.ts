import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { debug } from "../support/debug-session";

const SAMPLE = "test-fixtures/sample";

test("the steps at the top of the sample find its bug", async () => {
  const files = Object.fromEntries(readdirSync(SAMPLE).map((name) => [name, readFileSync(`${SAMPLE}/${name}`)]));
  const session = await debug(undefined, { ...files, "main.tcl": files["invoice.tcl"] });
  await session.runTo("foreach order");
  await session.watch("total");
  expect([await session.go(), await session.go(), await session.go()]).toEqual([
    "data breakpoint in print_invoice: incr total $amount",
    "data breakpoint in print_invoice: incr total $amount",
    "data breakpoint in unpack: set slot $value",
  ]);
  expect(await session.locals()).toMatchObject({ "slot → total (print_invoice)": "2250" });
});
