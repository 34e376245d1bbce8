// Variables and watchpoints on the built-in runtime, beyond what every runtime has.
import { expect, test } from "vitest";
import { debug, tcl } from "../../support/debug-session";

test("a link shows the chain to its target, and a variable who links to it", async () => {
  const session = await debug(
    "builtin",
    tcl`
      proc inner {} {
          upvar 1 passed tally
          set stop here
      }
      proc middle {} { upvar 1 score passed; inner }
      proc main {} { set score 10; middle }
      main
    `,
  );
  await session.runTo("set stop");
  expect(await session.valuesOf(await session.row("tally"))).toEqual({
    "(chain)": "tally → passed (middle) → score (main)",
  });
  const [score] = await session.rows((await session.scopes(2))[0]);
  expect(await session.valuesOf(score)).toEqual({ "(linked from)": "tally (inner), passed (middle)" });
});

test("pages through an array and a dict of a million", async () => {
  const session = await debug(
    "builtin",
    tcl`
      proc main {} {
          for {set i 0} {$i < 1000000} {incr i} { set table($i) v; dict set book $i w }
          set stop here
      }
      main
    `,
  );
  await session.runTo("set stop");
  const page = { filter: "indexed", start: 999998, count: 100 };
  expect(await session.valuesOf(await session.row("table"), page)).toEqual({ 999998: "v", 999999: "v" });
  expect(await session.valuesOf(await session.row("book"), page)).toEqual({ 999998: "w", 999999: "w" });
});

test("looking leaves no mark on values, traces of commands or the last error", async () => {
  const session = await debug(
    "builtin",
    tcl`
      proc risky {} { catch {error hidden}; return 1 }
      trace add execution risky enter {puts traced ;#}
      set thirds [list [expr {1 / 3.0}]]
      set stop here
      set tcl_precision 3
      puts [list $thirds [info exists errorInfo]]
    `,
  );
  await session.runTo("set stop");
  expect([await session.evaluated("[risky]"), await session.evaluated("$thirds")]).toEqual(["1", "0.3333333333333333"]);
  await session.go();
  expect(session.printed()).toBe("0.333 0\n");
});

test("a watchpoint takes hold of compiled code, by any name", async () => {
  const session = await debug(
    "builtin",
    tcl`
      proc bump {name} { upvar 1 $name cell; incr cell }
      proc main {} {
          for {set i 0} {$i < 300} {incr i} {
              bump counts(a)
              set ready $i
          }
      }
      main
    `,
  );
  await session.breakAt({ at: "set ready", condition: "$i == 297" });
  await session.launchUntilHalt();
  await session.watch("counts");
  expect(await session.descriptions()).toEqual([
    'counts(a) (main): 298 → 299, written as "cell"',
    'counts(a) (main): 299 → 300, written as "cell"',
  ]);
});

test("one on a name that then becomes a link follows it", async () => {
  const session = await debug("builtin", "proc p {} {\n  global shared\n  set shared 1\n}\np\nset shared 2\n");
  await session.runTo("global shared");
  await session.watch("shared");
  expect(await session.descriptions()).toEqual([
    'shared (global): (no value) → 1, written as "shared"',
    'shared (global): 1 → 2, written as "shared"',
  ]);
});

test("a change from the console enters the history and stops nothing", async () => {
  const session = await debug("builtin", "set n 1\nset ready 1\n");
  await session.runTo("set ready");
  await session.watch("n");
  await session.evaluated("incr n", "repl");
  expect(Object.values(await session.valuesOf(await session.row("n", "(history)")))).toEqual(["2"]);
  expect(await session.go()).toBe("exit 0");
});

test("a variable that a class declares can be read and watched before the method has used it", async () => {
  const session = await debug(
    "builtin",
    tcl`
      oo::class create Account {
          variable balance note
          constructor {} { set balance 10 }
          method deposit {n} {
              set stop here
              set note paid
          }
      }
      Account create savings
      savings deposit 1
    `,
  );
  await session.send("setFunctionBreakpoints", { breakpoints: [{ name: "Account constructor" }] });
  expect(await session.runTo("set stop")).toBe("function breakpoint in Account constructor: set balance 10 }");
  await session.go();
  expect([(await session.scopes())[1].name, await session.evaluated("$balance", "hover")]).toEqual([
    "Object ::savings",
    "10",
  ]);
  await session.watch("note");
  expect(await session.go()).toBe("data breakpoint in Account deposit: set note paid");
});
