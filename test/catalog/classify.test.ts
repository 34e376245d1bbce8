import { expect, test } from "vitest";
import { catalogFor, classifyCommand, walkCommands, type Role, type TclVersion } from "../../server/src/catalog";
import { parseScript } from "../../server/src/syntax/parser";

function classify(source: string, version: TclVersion = "8.6") {
  const catalog = catalogFor({ dialects: ["tk", "expect", "xdc", "upf"], version });
  return classifyCommand(catalog, parseScript(source).commands[0])!;
}

function describeRole(role: Role): string {
  if (role.kind === "script") return `script/${role.frame}`;
  return role.kind === "variable" ? role.access : role.kind;
}

test.each([
  ["set a", "read"],
  ["set a 1", "write value"],
  ["puts -7", "value"],
  ["upvar 1 $name local", "level link-target link"],
  ["upvar $name local", "link-target link"],
  ["regexp -nocase -start 2 -- $p $s all one", "option option value option regexp value write write"],
  ["if {$a} then {b} elseif {$c} {d} {e}", "expression keyword script/same keyword expression script/same script/same"],
  ["try {a} on error m - finally {b}", "script/same keyword value variable-list keyword keyword script/same"],
  ["switch -glob $x a - b {c}", "option value value keyword value script/same"],
  ["eval a b", "script-fragment script-fragment"],
  ["dict fo {k v} $d {body}", "subcommand variable-list value script/same"],
  ["oo::define C method m {} {body}", "command-name subcommand value parameters script/proc"],
  ["button .b -textvariable v -command {go}", "new-command option modify option script/global"],
  ["bind . <Key> {go %K}", "value value script/global"],
  ["expect -re {a+} {go} timeout {stop}", "option regexp script/same value script/same"],
  ["set_input_delay -max -0.5 -clock c [get_ports d]", "option value option value value"],
])("the roles in: %s", (source, roles) => {
  const meanings = classify(source).words.slice(1);
  expect(meanings.map(({ role }) => describeRole(role)).join(" ")).toBe(roles);
});

test.each([
  "lindex {*}$arguments",
  "string $operation a b c",
  "lsort $option $list",
  "pack .a .b .c .d .e -side left -padx {1 2} -expand 1 -fill x",
  "grid x .a - ^ -sticky ew",
  "image create photo -file a.png",
  "tk::label .l -text -x -bg red",
  "ttk::label .l -justify left",
  'send -- "-rf\\r"',
  "send -i $id -break",
  "spawn -noecho ssh -l user host",
  "close -i $id",
  "create_clock [get_ports clk] -period 10 -name clk",
  "get_cells -hier -vendor_flag u*",
  "set_property -dict {LOC E3} [get_ports clk]",
  "set_property CONFIG_VOLTAGE 3.3 [current_design]",
  "set_isolation iso -domain top -diff_supply_only TRUE -clamp_value 0",
])("no problem in: %s", (source) => {
  expect(classify(source).problems).toEqual([]);
});

test.each([
  ["llength", "too-few", 0],
  ["llength a b", "too-many", 2],
  ["string lenght a", "unknown-subcommand", 1],
  ["string t a", "unknown-subcommand", 1],
  ["lsort -uniq -revers $l", "unknown-option", 2],
  ["if {1} {a} els {b}", "unknown-keyword", 3],
  ["label .l -txet a", "unknown-option", 2],
  ["label .l -text", "missing-value", 2],
  ["pack .l -side up", "unknown-keyword", 3],
  ["wm titel . a", "unknown-subcommand", 1],
  ["create_clock -perod 10 clk", "unknown-option", 1],
  ["set_max_delay -from a", "too-few", 2],
  ["lpop l", "version", 0],
  ["entry .e -placeholder a", "version", 2],
])("%s has the problem %s", (source, kind, word) => {
  expect(classify(source).problems).toMatchObject([{ kind, word }]);
});

test.each([
  ["lsort -stride 2 $l", "8.5", "8.6"],
  ["dict getdef $d a b", "8.6", "9.0"],
  ["trace variable a w b", "9.0", "8.6"],
] as const)("%s is missing from Tcl %s but not from %s", (source, without, having) => {
  expect(classify(source, without).problems).toMatchObject([{ kind: "version" }]);
  expect(classify(source, having).problems).toEqual([]);
});

test("the walk reaches bodies, arms, lambdas and substitutions, but no data", () => {
  const source = `
    proc p {} { if {[one]} { switch $x { a - b { two } } } }
    apply {{} { three $a([four]) }}
    expect {
      -re {x} { five }
    }
    set data { never }`;
  const unknown: (string | undefined)[] = [];
  walkCommands(source, catalogFor({ dialects: ["expect"] }), ({ command, classification }) => {
    if (classification === undefined) unknown.push(command.words[0].literal);
  });
  expect(unknown).toEqual(["one", "two", "three", "four", "five"]);
});
