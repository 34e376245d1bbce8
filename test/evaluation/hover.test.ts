import { expect, test } from "vitest";
import { serveLive } from "./live-server";

test("a hover adds the live value of a global or namespace variable, but not of a local", async () => {
  const { client, send } = await serveLive();
  const lines = [
    'set x "``` *top*"',
    "namespace eval n { variable x inner; string length $x }",
    "proc local {} { set x 1; return $x }",
    "proc shared {} { global x; return $x }",
    "proc n::member {} { variable x; return $x }",
    "set k 1; set a(1) one; string length $a($k)",
  ];
  await client.open("main.tcl", lines.join("\n"));
  await send("evaluate");
  const hover = async (line: number, text: string) => {
    const position = { line, character: lines[line].lastIndexOf(text) + 1 };
    return (await client.ask("hover", "main.tcl", { position }))?.contents.value ?? "";
  };
  expect(await hover(0, " x")).toContain("x\n````text\n``` *top*\n````");
  expect(await hover(1, "$x")).toMatch(/Live value.*\ninner\n/s);
  expect(await hover(2, "$x")).not.toContain("Live value");
  expect(await hover(3, "$x")).toMatch(/Live value.*\*top\*/s);
  expect(await hover(4, "$x")).toMatch(/Live value.*\ninner\n/s);
  expect(await hover(5, "$a")).toMatch(/Live value.*\none\n/s);
});

test("opening, changing, saving and hovering run nothing", async () => {
  const { client, send, sent, uri } = await serveLive();
  await client.open("main.tcl", "set x [puts ran]");
  await client.change("main.tcl", "set x [puts ran]\n");
  await client.notify("textDocument/didSave", { textDocument: { uri } });
  await client.ask("hover", "main.tcl", { position: { line: 0, character: 4 } });
  expect(await send("variables")).toEqual([]);
  expect([...sent("output"), ...sent("state")]).toEqual([]);
});
