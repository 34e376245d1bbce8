// What the session does by itself, before any program runs.
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { debug } from "../support/debug-session";

const PROGRAM = "set a 1; set b [list 2]\n\nputs $a\n";

test("sends initialized after the answer to initialize", async () => {
  const session = await debug(undefined, PROGRAM);
  expect(session.messages.map((message) => message.command ?? message.event)).toEqual(["initialize", "initialized"]);
  expect(session.capabilities.exceptionBreakpointFilters.map(({ filter }) => filter)).toEqual(["uncaught", "all"]);
});

test("answers unknown, untimely and malformed requests, and goes on", async () => {
  const session = await debug(undefined, PROGRAM);
  await expect(session.send("toString")).rejects.toThrow('The request "toString" is not supported.');
  await expect(session.send("next", { threadId: 1 })).rejects.toThrow("No program has been launched.");
  await expect(session.send("setBreakpoints")).rejects.toThrow("The request names no source.");
  await expect(session.send("setFunctionBreakpoints", { breakpoints: 1 })).rejects.toThrow("must be an array");
  await session.send("cancel", { requestId: 1 });
  expect((await session.send("threads")).body.threads).toEqual([{ id: 1, name: "main" }]);
  await session.send("disconnect");
  expect(await session.adapterExit).toEqual([0, null]);
});

test("a malformed message costs that message alone, and the program none", async () => {
  const session = await debug(undefined, "proc p {} {\n  set a 1\n}\nset b 2\np\nputs $b\n");
  await session.runTo("set b");
  const request = '{"seq":900,"type":"request","command":"cancel"}';
  const frame = (body: string, length: unknown = body.length) => `Content-Length: ${length}\r\n\r\n${body}`;
  for (const bytes of [
    frame("{no json"),
    frame("null"),
    frame(request, 9),
    frame(request, 5000),
    frame(request, "x"),
  ]) {
    session.adapter.stdin.write(bytes);
    expect(await session.evaluated("1 + 1")).toBe("2");
  }
  const [{ variablesReference }] = await session.scopes();
  await expect(session.send("setVariable", { variablesReference, name: "b" })).rejects.toThrow(
    '"value" must be a string',
  );
  await expect(session.send("setFunctionBreakpoints", { breakpoints: [{}] })).rejects.toThrow(
    '"name" must be a string',
  );
  await expect(session.breakAt({ line: 1.5 })).rejects.toThrow('"line" must be a whole number');
  await session.breakAt({ line: 2, column: null, condition: null });
  expect([...(await session.walk()), session.printed()]).toEqual(["breakpoint in p: set a 1", "exit 0", "2\n"]);
});

test("counts from 0 and speaks in URIs if the editor does", async () => {
  const session = await debug(undefined, PROGRAM, { linesStartAt1: false, columnsStartAt1: false, pathFormat: "uri" });
  const source = { path: pathToFileURL(session.path()).href };
  const { body } = await session.send("setBreakpoints", {
    source,
    breakpoints: [{ line: 1 }, { line: 0, column: 10 }],
  });
  expect(body.breakpoints).toMatchObject([
    { verified: true, line: 2, column: 0, source },
    { verified: true, line: 0, column: 9 },
  ]);
  const locations = (await session.send("breakpointLocations", { source, line: 0 })).body.breakpoints;
  expect(locations.map(({ column }) => column)).toEqual([0, 9, 16]);
});

test("says what is wrong with a breakpoint", async () => {
  const session = await debug(undefined, PROGRAM);
  const wanted = [{ line: 9 }, { line: 1, condition: "$a ==" }, { line: 3, hitCondition: "often" }];
  const [missing] = await session.breakAt({ line: 1 }, "missing.tcl");
  expect([missing, ...(await session.breakAt(wanted))].map(({ verified, message }) => [verified, message])).toEqual([
    [false, `Cannot read "${session.path("missing.tcl")}": no such file or folder.`],
    [false, "There is no command on or after this line."],
    [false, 'The condition "$a ==" is not an expression: missing operand.'],
    [false, 'The hit count "often" must be a number, alone or after ==, !=, <, <=, >, >= or %.'],
  ]);
});

describe("a launch that cannot work says why and ends the session", () => {
  test.each([
    [PROGRAM, { program: "no-such.tcl" }, /Cannot run the program ".*no-such.tcl": no such file or folder/],
    [PROGRAM, { runtime: "no-such-shell" }, /Cannot find the runtime "no-such-shell"/],
    [PROGRAM, { runtime: "tclsh", stubs: true }, /A dry run needs the built-in runtime/],
    ["package require Tk\n", { env: { PATH: "" } }, /needs Tk, and no "wish" is on the PATH. Install Tk/],
  ])("%j with %j", async (text, attributes, message) => {
    const session = await debug(undefined, text);
    await expect(session.begin(attributes)).rejects.toThrow(message);
    expect(await session.halt()).toBe("ended");
  });
});
