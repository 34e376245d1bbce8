import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/temporary-folder";
import { range, serveLive } from "./live-server";

test("gives the code, the result and the output, and keeps state until reset", async () => {
  const { evaluate, resultOf, send, sent, uri } = await serveLive();
  expect(await evaluate("puts é😀; puts -nonewline stderr oops; set x 41")).toEqual({
    code: 0,
    result: "41",
    stdout: "é😀\n",
    stderr: "oops",
  });
  expect(sent("output")).toEqual([
    { uri, channel: "stdout", text: "é😀\n" },
    { uri, channel: "stderr", text: "oops" },
  ]);
  expect(await evaluate("incr x")).toEqual({ code: 0, result: "42", stdout: "", stderr: "" });
  expect(await evaluate("return early")).toMatchObject({ code: 2, result: "early" });
  expect(await evaluate("break")).toMatchObject({ code: 3 });
  expect(await evaluate("continue")).toMatchObject({ code: 4 });
  expect(await evaluate("return -code error -errorcode {A B} no")).toMatchObject({ code: 1, errorCode: "A B" });
  await send("reset");
  expect(await resultOf("info exists x")).toBe("0");
});

test("captures output at the channel: with puts renamed, and from a child process", async () => {
  const { evaluate } = await serveLive({ "child.tcl": "puts child" });
  const script = "rename puts say; say first; exec [info nameofexecutable] child.tcl >@ stdout; chan puts last";
  expect(await evaluate(script)).toMatchObject({ code: 0, stdout: "first\nchild\nlast\n" });
});

test("runs the unsaved text of a document, with its positions and its name", async () => {
  const { client, send, resultOf, uri } = await serveLive({ "main.tcl": "error saved" });
  const lines = [
    "proc fail {} {",
    "    set here [info script]",
    "    if 1 { error \\",
    "  boom }",
    "}",
    "set file [info script]",
  ];
  await client.open("main.tcl", [...lines, "return done", "error unreachable"].join("\r\n"));
  expect(await send("evaluate")).toMatchObject({ code: 0, result: "done" });
  expect(await resultOf("set file")).toBe(join(client.root, "main.tcl"));
  expect(await send("evaluate", { script: "fail" })).toMatchObject({
    code: 1,
    result: "boom",
    errorInfo: expect.stringContaining('(procedure "fail" line 3)'),
    errorLocation: { uri, range: range(2, 11) },
  });
});

test("a selection and the command at the cursor run in the namespace around them", async () => {
  const { client, send, resultOf } = await serveLive();
  const lines = [
    "namespace eval shop {",
    "    namespace eval $::inner {",
    "        variable size 3; namespace current",
    "        proc twice {x} {",
    "            expr {2 * $x}",
    "        }",
    "        dict get [info frame 0] line",
    "    }",
    "}",
    "# only a comment",
  ];
  await client.open("main.tcl", lines.join("\n"));
  await resultOf("set inner back");
  const evaluate = (...place: [number, number, number?, number?]) => send("evaluate", { range: range(...place) });
  expect(await evaluate(2, 0, 3, 0)).toMatchObject({ result: "::shop::back", range: range(2, 0, 2, 42) });
  expect(await evaluate(4, 14)).toMatchObject({ code: 0, range: range(3, 8, 5, 9) });
  expect(await resultOf("shop::back::twice $shop::back::size")).toBe("6");
  expect(await evaluate(6, 0)).toMatchObject({ result: "7" });
  expect(await evaluate(0, 21)).toMatchObject({ code: 0, range: range(0, 0, 8, 1) });
  expect(await evaluate(9, 3)).not.toHaveProperty("range");
});

test("a namespace counts also inside other commands, and for a script that is given a place", async () => {
  const { client, send } = await serveLive();
  const lines = [
    "if {![namespace exists outer]} {",
    "    namespace eval outer {",
    "        catch { namespace eval inner { namespace current } }",
    "        namespace current",
    "    }",
    "}",
    "proc later {} {",
    "    namespace eval made {",
    "        namespace current",
    "    }",
    "}",
  ];
  const uri = await client.open("main.tcl", lines.join("\n"));
  const evaluate = (...place: [number, number, number?, number?]) => send("evaluate", { range: range(...place) });
  expect(await evaluate(3, 10)).toMatchObject({ result: "::outer", range: range(3, 8, 3, 25) });
  expect(await evaluate(2, 39, 2, 56)).toMatchObject({ result: "::outer::inner" });
  expect(await evaluate(8, 0, 9, 0)).toMatchObject({ result: "::made" });
  expect(await evaluate(8, 10)).toMatchObject({ result: "", range: range(6, 0, 10, 1) });
  expect(await send("evaluate", { range: range(3, 8), script: "\nerror [namespace current]" })).toMatchObject({
    result: "::outer",
    errorLocation: { uri, range: range(4, 0) },
  });
});

test("an unknown command's errorInfo is tclsh's", async () => {
  const { evaluate } = await serveLive();
  expect((await evaluate("nosuch 1")).errorInfo).toBe('invalid command name "nosuch"\n    while executing\n"nosuch 1"');
});

test("each workspace folder has one interpreter, and so has each file outside", async () => {
  const { client, send, resultOf } = await serveLive({ "sub/other.tcl": "" });
  const outside = temporaryFolder({ "a.tcl": "", "b.tcl": "" });
  const [first, second] = ["a.tcl", "b.tcl"].map((name) => pathToFileURL(join(outside, name)).href);
  const resultIn = async (uri: string, script: string) => (await send("evaluate", { uri, script })).result;
  await resultOf("set place folder");
  expect(await resultIn(client.uri("sub/other.tcl"), "list $place [pwd]")).toBe(`folder ${client.root}`);
  expect(await resultIn(first, "list [info exists place] [set place a] [pwd]")).toBe(`0 a ${outside}`);
  expect(await resultIn(second, "info exists place")).toBe("0");
  const untitled = await client.open("untitled:Untitled-1", "list [info exists place] [info script]\nerror new");
  expect(await send("evaluate", { uri: untitled, range: range(0, 0) })).toMatchObject({ result: "0 {}" });
  expect(await send("evaluate", { uri: untitled })).toMatchObject({
    errorLocation: { uri: untitled, range: range(1, 0) },
  });
});

test("a wrong argument is named", async () => {
  const { client, send } = await serveLive();
  const execute = (command: string, ...rest: unknown[]) =>
    client.request("workspace/executeCommand", { command, arguments: rest });
  await expect(execute("tclscope.evaluate")).rejects.toThrow("tclscope.evaluate: the argument must be one object");
  await expect(execute("tclscope.nothing", {})).rejects.toThrow('Unknown command "tclscope.nothing"');
  await expect(execute("tclscope.reset", {})).rejects.toThrow('"uri" must be a string');
  await expect(send("evaluate", { range: 3 })).rejects.toThrow('"range" must be a range');
  await expect(send("watch")).rejects.toThrow('"name" must be a string');
  await expect(send("watch", { name: "x", operations: ["poke"] })).rejects.toThrow('"operations" must be');
  await expect(send("evaluate", { uri: client.uri("missing.tcl") })).rejects.toThrow(/Cannot evaluate .*missing.tcl: /);
});
