import { expect, test } from "vitest";
import { debug, tcl } from "../../support/debug-session";

const CALLS = tcl`
  proc double {n} {
      set twice $n$n
      return $twice
  }
  proc greet {name} {
      return hello-$name
  }
  proc main {} {
      double 1
      set both [double 2]/[greet Ann]/[double 3]
      return $both
  }
  main
  set finished 1
`;

const REPEAT = tcl`
  proc repeat {count body} {
      for {set i 0} {$i < $count} {incr i} {
          uplevel 1 $body
      }
  }
  proc main {} {
      set total 0
      repeat 2 {
          incr total
      }
      return $total
  }
  main
`;

export function steppingTests(runtime: string): void {
  test("steps in, over and out", async () => {
    const session = await debug(runtime, CALLS);
    await session.runTo("double 1");
    expect(await session.go("stepIn")).toBe("step in double: set twice $n$n");
    expect(await session.stack()).toEqual(["double: set twice $n$n", "main: double 1", "global: main"]);
    expect(await session.go("stepOut")).toBe("step in main: set both [double 2]/[greet Ann]/[double 3]");
    expect(await session.walk("next")).toEqual([
      "step in main: return $both",
      "step in global: set finished 1",
      "exit 0",
    ]);
  });

  test("answers a step before it reports the stop", async () => {
    const session = await debug(runtime, CALLS);
    await session.runTo("double 1");
    const before = session.messages.length;
    await session.go("next");
    const order = session.messages.slice(before).map((message) => message.command ?? message.event);
    expect(order).toEqual(["next", "stopped", "stackTrace"]);
  });

  test.each([
    ["greet Ann", { name: "Ann" }],
    ["double 3", { n: "3" }],
  ])("steps into the chosen call %s", async (label, locals) => {
    const session = await debug(runtime, CALLS);
    await session.runTo("set both");
    const { targets } = (await session.send("stepInTargets", { frameId: session.frames[0].id })).body;
    expect(targets.map((target) => target.label)).toEqual(["double 2", "greet Ann", "double 3"]);
    await session.go("stepIn", { targetId: targets.find((target) => target.label === label).id });
    expect(await session.locals()).toEqual(locals);
  });

  test("steps over a recursive call and over a sourced file", async () => {
    const session = await debug(runtime, {
      "main.tcl": tcl`
        proc down {n} {
            if {$n == 0} return
            down [incr n -1]
            source lib.tcl
            set back $n
        }
        down 3
      `,
      "lib.tcl": "set inLibrary 1\n",
    });
    await session.runTo("down [incr");
    await session.breakAt([]);
    expect(await session.walk("next", 2)).toEqual(["step in down: source lib.tcl", "step in down: set back $n"]);
    expect(await session.locals()).toEqual({ inLibrary: "1", n: "2" });
  });

  test("stepping over a user's control structure stops in its body", async () => {
    const session = await debug(runtime, REPEAT);
    await session.runTo("repeat 2");
    const inBody = "step in uplevel (variables of main): incr total";
    expect(await session.go("next")).toBe(inBody);
    expect(await session.locals()).toEqual({ total: "0" });
    expect((await session.stack()).slice(1)).toEqual(["repeat: uplevel 1 $body", "main: repeat 2 {", "global: main"]);
    expect(await session.walk("next")).toEqual([inBody, "step in main: return $total", "exit 0"]);
  });

  test("nested control structures of the user's each say whose variables they use", async () => {
    const session = await debug(runtime, REPEAT.replace("incr total", "repeat 1 {\n  incr total\n}"));
    await session.runTo("incr total");
    const inBody = "uplevel (variables of main)";
    expect(session.frames.map(({ name }) => name)).toEqual([inBody, "repeat", inBody, "repeat", "main", "global"]);
    expect(await session.locals(2)).toEqual({ total: "0" });
  });

  test("steps over a command of several lines in one step", async () => {
    const session = await debug(runtime, "set a [list [pid] \\\n  [pid]]\nset b 1\n");
    await session.runTo("set a");
    expect(await session.go("next")).toBe("step in global: set b 1");
  });

  test("a breakpoint ends a step that passes it", async () => {
    const session = await debug(runtime, CALLS);
    await session.runTo("double 1");
    await session.breakAt("return $twice");
    expect(await session.go("next")).toBe("breakpoint in double: return $twice");
    await session.breakAt([]);
    expect(await session.go()).toBe("exit 0");
  });

  test("tells apart callers with the same text", async () => {
    const session = await debug(
      runtime,
      "proc leaf {} {\n  set a 1\n}\nproc p {} {\n  leaf\n  leaf\n}\nproc q {} {\n  leaf\n}\np\nq\n",
    );
    const callers = [];
    for (let halt = await session.runTo("set a"); halt !== "exit 0"; halt = await session.go()) {
      callers.push(session.frames.slice(1).map(({ line }) => line));
    }
    expect(callers).toEqual([
      [5, 11],
      [6, 11],
      [9, 12],
    ]);
  });

  test.each([
    ["a busy loop", "while 1 {incr n}"],
    ["an empty loop", "while 1 {}"],
    ["vwait", "vwait forever"],
    ["after", "after 1000000"],
  ])("pauses in %s", async (_, command) => {
    const session = await debug(runtime, `proc p {kept} {\nputs waiting\n${command}\n}\np 7\n`);
    await session.begin();
    await session.until(() => session.printed() !== "");
    await expect(session.send("evaluate", { expression: "1", context: "watch" })).rejects.toThrow("not stopped");
    await session.send("pause", { threadId: 1 });
    expect(await session.halt()).toMatch(/^pause in p/);
    expect([session.frames[0].line, await session.evaluated("$kept")]).toEqual([3, "7"]);
  });

  test("references die when the program runs on", async () => {
    const session = await debug(runtime, CALLS);
    await session.runTo("double 1");
    const [frame] = session.frames;
    const [scope] = await session.scopes();
    await session.go("next");
    await session.scopes();
    await expect(session.rows(scope)).rejects.toThrow("at this stop");
    await expect(session.send("scopes", { frameId: frame.id })).rejects.toThrow("at this stop");
  });
}
