// Regular expressions in our shell and in tclsh8.6, as the time of a loop within each: node scripts/bench/regexp.mjs
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const SHELL = fileURLToPath(new URL("../../dist/tclsh.js", import.meta.url));

const SETUP = String.raw`
set line "  2024-03-01 12:30:45 worker-7 GET /api/items?page=3 took 125 ms (cache miss)  "
set page [string repeat "<li class=\"item\">Some <b>bold</b> text, 12.5e3 and more words words</li>\n" 2000]
set many [string repeat a 100000]b`;

/** How often each command runs. */
const WORKLOADS = {
  "fields of a line": [100_000, String.raw`regexp {([A-Z]+) (\S+) took ([0-9]+)} $line -> method path time`],
  "ambiguous groups": [50_000, String.raw`regexp {^\s*(.*?)\s*$} $line -> trimmed`],
  "word constraints": [100_000, String.raw`regexp -nocase {\m(get|put|post)\M} $line`],
  "tokens of a page": [10, String.raw`llength [regexp -all -inline {<[^>]*>|[0-9.]+(?:e\d+)?|\w+|\S} $page]`],
  "substitution in a page": [20, String.raw`string length [regsub -all {<(\w+)[^>]*>} $page {[\1]}]`],
  "back reference": [2, String.raw`regexp -all {\m(\w+) \1\M} $page`],
  "nested repeats": [200, String.raw`regexp {(a+)+$} $many`],
  "new patterns": [5000, String.raw`regexp "worker-$count (\\w+)" $line`],
};

function measure([program, ...argumentList], times, command) {
  const input = `${SETUP}
proc run {line page many} {
    for {set count 0} {$count < ${times}} {incr count} { set result [${command}] }
    return $result
}
set start [clock microseconds]
puts "[run $line $page $many] [expr {[clock microseconds] - $start}]"
`;
  const [result, microseconds] = execFileSync(program, argumentList, { input, encoding: "utf8" }).split(" ");
  return { result, milliseconds: Number(microseconds) / 1000 };
}

for (const [name, [times, command]] of Object.entries(WORKLOADS)) {
  const theirs = measure(["tclsh8.6"], times, command);
  const ours = measure([process.execPath, SHELL], times, command);
  if (ours.result !== theirs.result) throw new Error(`${name}: ${ours.result} here, but ${theirs.result} in tclsh`);
  const ratio = (theirs.milliseconds / ours.milliseconds).toFixed(1);
  console.log(`${name}: ${ours.milliseconds.toFixed(0)} ms, tclsh ${theirs.milliseconds.toFixed(0)} ms, ${ratio}x`);
}
