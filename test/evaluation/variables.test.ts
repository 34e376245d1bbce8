import { expect, test } from "vitest";
import { range, serveLive } from "./live-server";

const own = (variables) => variables.filter((variable) => !variable.predefined);

test("lists scalars, arrays, links and namespaces, and fires no trace", async () => {
  const { send, evaluate, resultOf } = await serveLive();
  await evaluate(`
    namespace eval shop { variable count 3; namespace eval back {} }
    array set price {pear 2 apple 1}
    upvar 0 price(pear) near; upvar 0 near far; upvar 0 nowhere loose
    set reads 0
    trace add variable shop::count read {incr ::reads;#}`);
  expect(own(await send("variables"))).toMatchObject([
    { name: "far", kind: "link", value: "2", linksTo: "::price(pear)" },
    { name: "loose", kind: "link", linksTo: "::nowhere", dangling: true },
    { name: "near", kind: "link", value: "2", linksTo: "::price(pear)" },
    { name: "price", kind: "array", value: "apple 1 pear 2", parts: { form: "array", count: 2 } },
    { name: "reads", kind: "scalar", value: "0", fullName: "::reads" },
  ]);
  expect(await send("variables")).toContainEqual(expect.objectContaining({ name: "tcl_version", predefined: true }));
  expect(await send("variables", { namespace: "shop" })).toMatchObject([{ name: "count", fullName: "::shop::count" }]);
  expect(await send("namespaces", { namespace: "::shop" })).toEqual(["::shop::back"]);
  expect(await resultOf("set reads")).toBe("0");
  await expect(send("variables", { namespace: "::none" })).rejects.toThrow('namespace "::none" not found');
});

test("marks what the latest evaluation changed", async () => {
  const { send, evaluate } = await serveLive();
  const changed = async () =>
    own(await send("variables"))
      .filter((one) => one.changed)
      .map((one) => one.name);
  await evaluate("set same 1; set items [lrepeat 2000 x]; set a(k) 1; set a(other) 1; set d [dict create k 1]");
  expect(await changed()).toEqual(["a", "d", "items", "same"]);
  await evaluate("set same 1; lset items end y; incr a(k); set fresh 1");
  expect(await changed()).toEqual(["a", "fresh", "items"]);
  const elements = await send("parts", { name: "::a" });
  expect(elements.filter((element) => element.changed)).toMatchObject([{ name: "k" }]);
  await evaluate("dict set d k 2; upvar 0 same alias");
  expect(await changed()).toEqual(["alias", "d"]);
  await evaluate("unset a(k) fresh");
  expect(await changed()).toEqual(["a"]);
  await evaluate("set a(other) 1; lappend items z");
  expect(await changed()).toEqual(["items"]);
});

test("takes values apart in pages, a million elements too", async () => {
  const { send, evaluate } = await serveLive();
  await evaluate("set big [lrepeat 1000000 x]; lset big end last; set order(7) [dict create items [list a {b c}]]");
  const [big] = own(await send("variables"));
  expect(big.parts).toEqual({ form: "list", count: 1_000_000 });
  expect(big.value.length).toBeLessThan(2000);
  expect(await send("parts", { name: "big", start: 999_998, count: 5 })).toMatchObject([
    { name: "999998", value: "x" },
    { name: "999999", value: "last" },
  ]);
  expect(await send("value", { name: "big" })).toHaveLength(2_000_002);
  expect(await send("parts", { name: "order" })).toMatchObject([{ name: "7", fullName: "::order(7)" }]);
  expect(await send("parts", { name: "order(7)" })).toMatchObject([{ name: "items", value: "a {b c}" }]);
  expect(await send("value", { name: "order(7)", path: [0, 1] })).toBe("b c");
  await expect(send("parts", { name: "none" })).rejects.toThrow("no such variable");
});

test("a watch reports each access, whatever name it uses, until it is taken off", async () => {
  const { client, send, sent, evaluate, resultOf, uri } = await serveLive();
  await client.open("main.tcl", "proc bump {name} {\n    upvar 1 $name tally\n    incr tally\n}\n");
  await send("watch", { name: "score" });
  await send("evaluate");
  await evaluate("set score 1; bump score; unset score; set score 5");
  expect(sent("watchHit")).toMatchObject([
    { name: "score", operation: "write", newValue: "1", via: "score" },
    {
      name: "score",
      operation: "write",
      oldValue: "1",
      newValue: "2",
      via: "tally",
      location: { uri, range: range(2, 4) },
    },
    { name: "score", operation: "unset", oldValue: "2" },
    { name: "score", operation: "write", newValue: "5" },
  ]);
  expect(await resultOf("trace info variable score")).toBe("");

  client.notifications.length = 0;
  await send("unwatch", { name: "::score" });
  await send("watch", { name: "::a", operations: ["read"] });
  await evaluate("incr score; set a(k) 1; string length $a(k)");
  expect(sent("watchHit")).toMatchObject([{ name: "::a", key: "k", operation: "read", newValue: "1" }]);
});

test("a watch can be taken off for some of its operations", async () => {
  const { send, sent, evaluate } = await serveLive();
  await send("watch", { name: "x", operations: ["read", "write", "unset"] });
  await send("unwatch", { name: "x", operations: ["write"] });
  await evaluate("set x 1; set x; unset x");
  await send("unwatch", { name: "x" });
  await evaluate("set x 1; set x; unset x");
  expect(sent("watchHit").map(({ operation }) => operation)).toEqual(["read", "unset"]);
});

test("a value that has grown to the size limit is listed by its start", async () => {
  const { send, evaluate } = await serveLive();
  expect(await evaluate("set huge x; while 1 { append huge $huge }")).toMatchObject({ errorCode: "TCL MEMORY" });
  expect(own(await send("variables"))).toMatchObject([{ name: "huge", value: `${"x".repeat(1000)}…` }]);
});

test("completes commands, variables and subcommands", async () => {
  const { send, evaluate } = await serveLive();
  await evaluate("proc greet {} {}; set greeting hi; namespace eval shop { proc take {} {} }");
  const complete = (text: string) => send("complete", { text });
  expect(await complete("puts [gre")).toEqual({ prefix: "gre", candidates: ["greet"] });
  expect(await complete('puts "$gre')).toEqual({ prefix: "gre", candidates: ["greeting"] });
  expect(await complete("incr gre")).toEqual({ prefix: "gre", candidates: ["greeting"] });
  expect(await complete("shop::t")).toEqual({ prefix: "shop::t", candidates: ["shop::take"] });
});
