import { expect, test } from "vitest";
import { debug, tcl } from "../../support/debug-session";

const LOOP = tcl`
  for {set i 1} {$i <= 6} {incr i} {
      set square [expr {$i * $i}]
  }
`;

/** The value of `$i` at each stop, to the end of the program. */
async function turnsStoppedAt(session): Promise<string[]> {
  const turns = [];
  for (let halt = await session.launchUntilHalt(); halt !== "exit 0"; halt = await session.go()) {
    turns.push(await session.evaluated("$i"));
  }
  return turns;
}

export function breakpointTests(runtime: string): void {
  test("stops wherever code was written", async () => {
    const program = tcl`
      proc repeat {count body} {
          for {set i 0} {$i < $count} {incr i} { uplevel 1 $body }
      }
      proc traced {args} {
          set here trace
      }
      oo::class create Shape {
          constructor {} {
              set here constructor
          }
          method area {} {
              set here method
          }
      }
      [Shape new] area
      apply {{} {
          set here lambda
      }}
      set stored {{} {
          set here stored-lambda
      }}
      apply $stored
      coroutine counter apply {{} {
          yield
          set here coroutine
      }}
      counter
      switch b {
          a {set other 1}
          b {
              set here switch
          }
      }
      namespace eval inner {
          set here namespace
      }
      repeat 1 {
          set here uplevel
      }
      set script {
          set here eval
      }
      eval $script
      trace add variable watched write traced
      set watched 1
      after 0 {
          set here after
          set done 1
      }
      vwait done
      set long [list a \
          b]
      set here continued
      set result [list [
          set here brackets
      ]]
    `;
    const session = await debug(runtime, program);
    const lines = program.split("\n").flatMap((text, index) => (text.includes("set here") ? { line: index + 1 } : []));
    await session.breakAt(lines);
    const halts = [await session.launchUntilHalt(), ...(await session.walk())];
    expect(halts.map((halt) => halt.replace(/^breakpoint in .*: set here /, "")).join(", ")).toBe(
      "constructor, method, lambda, stored-lambda, coroutine, switch, namespace, uplevel, eval, trace, after, " +
        "continued, brackets, exit 0",
    );
  });

  test("tells apart bodies with the same text", async () => {
    const session = await debug(
      runtime,
      "proc once {body} {uplevel 1 $body}\nonce {\n  incr n\n}\nonce {\n  incr n\n}\n",
    );
    await session.breakAt({ line: 6 });
    await session.launchUntilHalt();
    expect([session.frames[0].line, await session.evaluated("$n")]).toEqual([6, "1"]);
    expect(await session.go()).toBe("exit 0");
  });

  test("verifies a breakpoint when its file is loaded", async () => {
    const session = await debug(runtime, {
      "main.tcl": "source lib.tcl\nhelp\n",
      "lib.tcl": "proc help {} {\n  set a 1\n}\n",
    });
    await session.launchUntilHalt({ stopOnEntry: true });
    const [{ id, verified }] = await session.breakAt("set a", "lib.tcl");
    expect(verified).toBe(false);
    expect(await session.go()).toBe("breakpoint in help: set a 1");
    expect(session.stopEvent.hitBreakpointIds).toEqual([id]);
    expect(session.eventsOf("breakpoint")).toMatchObject([{ breakpoint: { id, verified: true, line: 2 } }]);
  });

  test("stops at a column, and once for a line with several commands", async () => {
    const session = await debug(runtime, "set a 1; set b 2; set c 3\nforeach n {1 2} {set d $n}\n");
    await session.breakAt([{ line: 1, column: 10 }, { line: 2 }]);
    expect(await session.launchUntilHalt()).toBe("breakpoint in global: set b 2; set c 3");
    expect(await session.walk()).toEqual(["breakpoint in global: foreach n {1 2} {set d $n}", "exit 0"]);
  });

  test.each([
    [{ condition: "$i % 2 == 0" }, ["2", "4", "6"]],
    [{ hitCondition: "3" }, ["3"]],
    [{ condition: "$i > 2", hitCondition: ">= 3" }, ["5", "6"]],
  ])("%j stops in the turns %j", async (options, turns) => {
    const session = await debug(runtime, LOOP);
    await session.breakAt({ at: "set square", ...options });
    expect(await turnsStoppedAt(session)).toEqual(turns);
  });

  test("a log message combines with a condition and a hit count, and does not stop", async () => {
    const session = await debug(runtime, LOOP);
    const logMessage = "{$i}: {$i * 10} {square} \\{ [kept] {$nothing}";
    await session.breakAt({ at: "set square", condition: "$i > 2", hitCondition: "%2", logMessage });
    expect(await session.launchUntilHalt()).toBe("exit 0");
    const failure = `<error: can't read "nothing": no such variable>`;
    expect(session.printed("console")).toBe(`4: 40 9 { [kept] ${failure}\n6: 60 25 { [kept] ${failure}\n`);
  });

  test("a log point does not end the step that passes it", async () => {
    const session = await debug(runtime, "proc p {} {\n  set a 1\n}\np\nset b 2\n");
    await session.breakAt([{ at: "set a", logMessage: "passed" }, { line: 4 }]);
    await session.launchUntilHalt();
    expect(await session.go("next")).toBe("step in global: set b 2");
    expect(session.printed("console")).toBe("passed\n");
  });

  test("reports a condition that fails, and stops", async () => {
    const session = await debug(runtime, LOOP);
    await session.breakAt({ at: "set square", condition: "$missing > 1" });
    expect(await session.launchUntilHalt()).toMatch(/^breakpoint/);
    expect(session.printed("console")).toContain(`The condition "$missing > 1" failed: can't read "missing"`);
  });

  test("stops in procs and methods by name", async () => {
    const session = await debug(
      runtime,
      tcl`
        namespace eval stats { proc add {n} { set inStats $n } }
        proc add {n} { set inGlobal $n }
        oo::class create Account { method deposit {n} { set inMethod $n } }
        add 1
        stats::add 2
        stats::add 3
        [Account new] deposit 4
      `,
    );
    const breakpoints = [{ name: "stats::add", condition: "$n == 3" }, { name: "deposit" }];
    await session.send("setFunctionBreakpoints", { breakpoints });
    expect(await session.launchUntilHalt()).toBe("function breakpoint in stats::add: set inStats $n } }");
    expect(await session.locals()).toEqual({ n: "3" });
    expect(await session.walk()).toEqual(["function breakpoint in Account deposit: set inMethod $n } }", "exit 0"]);
  });

  test("takes and drops breakpoints while the program runs", async () => {
    const session = await debug(runtime, "puts running\nset on 1\nwhile {$on} {\n  incr turns\n}\nputs finished\n");
    await session.begin();
    await session.until(() => session.printed() !== "");
    await session.breakAt("incr turns");
    expect(await session.halt()).toBe("breakpoint in global: incr turns");
    await session.breakAt([]);
    await session.evaluated("set on 0", "repl");
    expect(await session.go()).toBe("exit 0");
  });

  test("stops in a body that the program has copied into a larger script", async () => {
    const program = tcl`
      proc with {setup body} { uplevel 1 "$setup; $body" }
      proc call {args} { uplevel 1 $args }
      proc run {body} { apply [list {} $body] }
      proc cases {table} { foreach {name body} $table { uplevel 1 $body } }
      proc define {name body} { proc $name {} "global log\n$body" }
      with {set ready 1} {
          set long [list a \
              b]
          set here joined
      }
      call foreach n 1 {
          set here listed
      }
      run {
          set here lambda
      }
      cases {
          first {
              set here nested
          }
      }
      define made {
          set here defined
      }
      made
    `;
    const session = await debug(runtime, program);
    const names = ["joined", "listed", "lambda", "nested", "defined"];
    await session.breakAt(names.map((name) => `set here ${name}`));
    const halts = [await session.launchUntilHalt(), ...(await session.walk())];
    expect(halts.map((halt) => halt.replace(/^breakpoint in .*: set here /, ""))).toEqual([...names, "exit 0"]);
    expect(session.frames[0].source.path).toBe(session.path());
  });

  test("on a proc of one line, stops in its body", async () => {
    const session = await debug(runtime, "proc square {n} { expr {$n * $n} }\nsquare 2\nsquare 3\n");
    await session.breakAt({ line: 1, condition: "$n == 3" });
    expect(await session.launchUntilHalt()).toBe("breakpoint in square: expr {$n * $n} }");
    expect(await session.go()).toBe("exit 0");
  });
}
