import { expect, test } from "vitest";
import { debug, tcl } from "../support/debug-session";

const STUBS = tcl`
  variable design
  group -package ::acme::flow {
      command get_slack {path} -result 0.25
      command {db get} {key varName:write}
      command foreach_in_collection {name:write collection body:loop} -body {
          lassign $args name collection body
          uplevel 1 [list foreach $name $collection $body]
      }
  }
`;

test("steps through constraints, logging each stand-in and keeping bus indexes", async () => {
  const session = await debug(undefined, {
    "top.sdc": tcl`
      create_clock -name core -period 10 [get_ports clk]
      set_input_delay 2 -clock core [get_ports d[3]]
      set i 5
      puts [list a[$i] b[7:0] c[*] [all_clocks]]
    `,
  });
  await session.breakAt("set i 5", "top.sdc");
  expect(await session.launchUntilHalt({ program: session.path("top.sdc"), stubs: true })).toBe(
    "breakpoint in global: set i 5",
  );
  expect(session.printed("console").split("\n")).toEqual([
    "Dry run: no tool is running. Stand-ins check and log the commands of sdc. Their results are placeholders.",
    "[stand-in] get_ports clk → clk",
    "[stand-in] create_clock -name core -period 10 clk → <create_clock>",
    "[stand-in] get_ports {d[3]} → d[3]",
    "[stand-in] set_input_delay 2 -clock core {d[3]} → <set_input_delay>",
    "",
  ]);
  expect(await session.go()).toBe("exit 0");
  expect(session.printed()).toBe("{a[5]} {b[7:0]} {c[*]} <all_clocks>\n");
});

test("a stub file gives results, variables, packages and bodies that take breakpoints", async () => {
  const session = await debug(undefined, {
    "tclscope.json": '{ "stubs": ["tool.stubs"] }',
    "tool.stubs": STUBS,
    "pins.xdc": "set_property PACKAGE_PIN A1 [get_ports clk]\n",
    "main.tcl": tcl`
      puts [package require ::acme::flow 6.1]
      db get top name
      puts [list [get_slack p] $name $design]
      foreach_in_collection cell {u1 u2} { puts $cell }
      source pins.xdc
    `,
  });
  await session.breakAt("lassign", "tool.stubs");
  expect(await session.launchUntilHalt({ stubs: true })).toBe(
    "breakpoint in foreach_in_collection: lassign $args name collection body",
  );
  expect(await session.go()).toBe("exit 0");
  expect(session.printed()).toBe("6.1\n0.25 <db_get> {}\nu1\nu2\n");
  expect(session.printed("console")).toContain("[stand-in] set_property PACKAGE_PIN A1 clk");
});

test("a wrong call is an error at which the debugger stops", async () => {
  const session = await debug(
    undefined,
    tcl`
      foreach call {{create_clock -period} {set_input_delay 1} {create_clok}} { catch $call message; puts $message }
      create_clock -perod 10
    `,
  );
  await session.send("setExceptionBreakpoints", { filters: ["uncaught"] });
  expect(await session.launchUntilHalt({ stubs: true })).toBe("exception in global: create_clock -perod 10");
  expect([...session.printed().trim().split("\n"), session.stopEvent.text]).toEqual([
    'create_clock: the option "-period" needs a value',
    'wrong # args: should be "set_input_delay delay ports"',
    'invalid command name "create_clok"',
    'create_clock: unknown option "-perod"; did you mean "-period"?',
  ]);
});

test.each([
  [{}, /Cannot read the stub file ".*tool.stubs": no such file/],
  [{ "tool.stubs": "\ncommand lonely\n" }, /has a mistake on line 2: wrong # args/],
])("a stub file that cannot be used ends the launch", async (files, message) => {
  const session = await debug(undefined, { "main.tcl": "puts never\n", ...files });
  await expect(session.begin({ stubs: ["tool.stubs"] })).rejects.toThrow(message);
});

test("without stubs, a tool's command is unknown", async () => {
  const session = await debug(undefined, { "top.sdc": "create_clock -period 1\n" });
  expect(await session.launchUntilHalt({ program: session.path("top.sdc") })).toBe("exit 1");
  expect(session.printed("stderr")).toContain('invalid command name "create_clock"');
});
