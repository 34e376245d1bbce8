import { expect, test } from "vitest";
import { catalogFor, parseStubFile, usagesOf } from "../../server/src/catalog";

test("a declaration gives forms, options, a summary and its place", () => {
  const text = 'command ::report {?options? name ?out:write? | @9.0 a b c} "Reports." -options {-to=path:file -v ...}';
  const spec = parseStubFile(text, "tool").commands.get("report")!;
  expect(usagesOf(spec, "8.6")).toEqual(["report ?options? name ?out?"]);
  expect(usagesOf(spec, "9.0")).toHaveLength(2);
  expect(spec).toMatchObject({ summary: "Reports.", openOptions: true, origin: { source: "tool", start: 8, end: 16 } });
  expect(spec.options.get("-to")?.value).toEqual({ name: "path", role: { kind: "file" } });
  expect(spec.options.get("-v")).toEqual({ name: "-v", value: undefined });
});

test("groups share attributes, option sets are named, and a parent needs no declaration", () => {
  const text =
    "options common {-quiet}\r\ngroup -mixed -options @common {\r\n command {db open} {} \\\r\n -options -new\r\n}";
  const open = parseStubFile(text, "tool").commands.get("db")?.subcommands.get("open");
  expect(open).toMatchObject({ name: "db open", mixedOptions: true });
  expect([...open!.options.keys()]).toEqual(["-quiet", "-new"]);
});

test("an alias is the same command under its own name", () => {
  const { commands } = parseStubFile("command place {cell} -alias ::tool::place", "tool");
  expect(usagesOf(commands.get("tool::place")!, "8.6")).toEqual(["tool::place cell"]);
});

test("a stub overrides a built-in command and adds variables", () => {
  const stubs = [parseStubFile("command source {?arg ...?}\narray ::design {The design.}", "tool")];
  const catalog = catalogFor({ stubs });
  expect(catalog.lookup("::source")?.origin.source).toBe("tool");
  expect(catalog.variable("::design")).toEqual({ name: "design", summary: "The design.", array: true, keys: [] });
  expect(catalogFor().lookup("source")?.origin.source).toBe("tcl");
});

test("a fallback gives way to the dialects and to other stubs", () => {
  const written = parseStubFile("command route {net}", "written");
  const generated = parseStubFile("group -fallback {command if {}; command route {}; command place {}}", "generated");
  const catalog = catalogFor({ stubs: [written, generated] });
  const sources = ["if", "route", "place"].map((name) => catalog.lookup(name)?.origin.source);
  expect(sources).toEqual(["tcl", "written", "generated"]);
});

test.each([
  ["proc a {} {}", 'unknown declaration "proc"'],
  ["command a", "wrong # args"],
  ["command {} {}", "needs a name"],
  ["command a {x:nonsense}", 'unknown role "nonsense"'],
  ["command a {?x}", 'missing closing "?"'],
  ["command a {x ...}", "must end a group"],
  ["command a {} -since 7.6", 'bad version "7.6"'],
  ["command a {} -options {quiet}", 'bad option "quiet"'],
  ["command a {} -options @missing", 'no options named "missing"'],
  ["command a {} -alias", 'missing value for "-alias"'],
  ["command a {} -colour red", 'unknown attribute "-colour"'],
  ["instances missing {command a {}}", 'no command "missing" was declared before'],
  ["instances before {instances before {}}", "cannot stand inside instances"],
  ["command a {} -options @creator", "only inside instances"],
  ["command [exec rm x] {}", "never run"],
  ["command a {}x", "extra characters after close-brace"],
  ["group {".repeat(30) + "}".repeat(30), "nest more than"],
])("the mistake in %s costs only its declaration", (mistake, message) => {
  const before = "command before {}\n";
  const { commands, problems } = parseStubFile(`${before}${mistake}\ncommand after {}`, "tool");
  expect([...commands.keys()]).toEqual(["before", "after"]);
  expect(problems).toHaveLength(1);
  expect(problems[0].message).toContain(message);
  expect(problems[0].start).toBeGreaterThanOrEqual(before.length);
});
