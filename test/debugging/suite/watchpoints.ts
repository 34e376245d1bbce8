import { expect, test } from "vitest";
import { debug, tcl } from "../../support/debug-session";

const SCORE = tcl`
  proc bump {name amount} {
      upvar 1 $name tally
      incr tally $amount
      return
  }
  proc main {} {
      set score 10
      set ready 1
      foreach amount {1 2 3} {
          bump score $amount
      }
      set copy $score
  }
  main
  main
`;

/** The description of each stop, to the end of the program. */
async function accesses(session): Promise<string[]> {
  const described = [];
  while ((await session.go()) !== "exit 0") described.push(session.stopEvent.description);
  return described;
}

async function watchingScore(runtime: string, options = {}) {
  const session = await debug(runtime, SCORE);
  await session.runTo("set ready");
  await session.breakAt([]);
  await session.watch("score", options);
  return session;
}

export function watchpointTests(runtime: string): void {
  test("stops on a write through upvar, with both values and the name used", async () => {
    const session = await debug(runtime, SCORE);
    await session.runTo("set ready");
    const [{ variablesReference }] = await session.scopes();
    const { dataId, description } = (await session.send("dataBreakpointInfo", { variablesReference, name: "score" }))
      .body;
    expect(description).toBe("score (main)");
    await session.send("setDataBreakpoints", { breakpoints: [{ dataId }] });
    expect(await session.go()).toBe("data breakpoint in bump: incr tally $amount");
    expect(session.stopEvent.description).toBe('score (main): 10 → 11, written as "tally"');
    await session.send("setDataBreakpoints", { breakpoints: [{ dataId, condition: "$amount == 3" }] });
    await session.go();
    expect(session.stopEvent.description).toBe('score (main): 13 → 16, written as "tally"');
    expect(await session.go("next")).toBe("step in bump: return");
  });

  test("one on a local ends with its frame, and says so", async () => {
    const session = await watchingScore(runtime, { hitCondition: ">= 3" });
    expect(await accesses(session)).toEqual(['score (main): 13 → 16, written as "tally"']);
    expect(session.printed("console")).toBe(
      'score (main): 13 → 16, written as "tally"\nThe watchpoint on score (main) has ended with its frame.\n',
    );
    expect(session.eventsOf("breakpoint").at(-1).breakpoint.verified).toBe(false);
  });

  test("stops on a read", async () => {
    const session = await debug(runtime, "set limit 5\nset ready 1\nset limit 6\nset copy $limit\n");
    await session.runTo("set ready");
    await session.watch("limit", { accessType: "read" });
    expect(await session.go()).toBe("data breakpoint in global: set copy $limit");
    expect(session.stopEvent.description).toBe('limit (global) was read as "limit": 6');
  });

  test("lists the past writes of a watched variable", async () => {
    const session = await watchingScore(runtime, { condition: "0" });
    await session.breakAt("set copy");
    await session.go();
    expect(Object.entries(await session.valuesOf(await session.row("score", "(history)")))).toEqual([
      ["#3 at main.tcl:3 as tally", "16"],
      ["#2 at main.tcl:3 as tally", "13"],
      ["#1 at main.tcl:3 as tally", "11"],
    ]);
  });

  test("one on a global may precede the variable and the launch, and survives unset", async () => {
    const session = await debug(
      runtime,
      "puts [info exists late]\nset late 1\nunset late\nproc p {} {set ::late 2}\np\n",
    );
    await session.watch("late");
    expect(await session.launchUntilHalt()).toBe("data breakpoint in global: set late 1");
    expect(await accesses(session)).toEqual([
      'late (global): 1 → (no value), unset as "late"',
      'late (global): (no value) → 2, written as "::late"',
    ]);
    expect(session.printed()).toBe("0\n");
  });

  test("one may precede its namespace", async () => {
    const session = await debug(runtime, "namespace eval stats {\n  variable calls 0\n}\n");
    await session.watch("::stats::calls");
    expect(await session.launchUntilHalt()).toMatch(/^data breakpoint in .*: variable calls 0$/);
    expect(session.stopEvent.description).toBe('::stats::calls: (no value) → 0, written as "calls"');
  });

  test.each([
    ["table(b)", ["table(b) (global): (no value) → 3", "table(b) (global): 3 → (no value)"]],
    ["table", ["table(a) (global): 1 → 2", "table(b) (global): (no value) → 3", "table(b) (global): 3 → (no value)"]],
  ])("watches %s", async (name, changes) => {
    const session = await debug(runtime, "set table(a) 1\nincr table(a)\nset table(b) 3\nunset table(b)\n");
    await session.runTo("incr table");
    await session.watch(name);
    expect((await accesses(session)).map((text) => text.replace(/, \w+ as .*/, ""))).toEqual(changes);
  });

  test("names the command that writes after its body has run", async () => {
    const session = await debug(runtime, "foreach item {a b} {\n  set seen $item\n}\n");
    await session.watch("item");
    const atLoop = "data breakpoint in global: foreach item {a b} {";
    expect([await session.launchUntilHalt(), ...(await session.walk())]).toEqual([atLoop, atLoop, "exit 0"]);
  });

  test("one that was asked for by name outlasts the editor's set, until it is removed", async () => {
    const session = await debug(runtime, "set n 1\nset n 2\n");
    await session.send("tclscope/watch", { name: "n" });
    await session.send("setDataBreakpoints", { breakpoints: [] });
    expect(await session.launchUntilHalt()).toBe("data breakpoint in global: set n 1");
    await session.send("tclscope/unwatch", { name: "n" });
    expect(await session.go()).toBe("exit 0");
  });
}
