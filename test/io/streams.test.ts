import { expect, test } from "vitest";
import { SHELL, printedBy } from "../support/shell";

test("where sockets stand in for pipes, as on macOS and Windows, pipelines work the same", () => {
  const script = String.raw`
    puts [exec printf "b\na\n" | sort | tr a-z A-Z]
    set filter [open |cat r+]
    fconfigure $filter -blocking 0
    puts -nonewline $filter [string repeat x 2000000]
    close $filter write
    fileevent $filter readable { incr total [string length [read $filter]]; if {[eof $filter]} { set done 1 } }
    vwait done
    puts $total
    lassign [chan pipe] in out
    exec echo child >@ $out
    close $out
    puts [list [read $in] [tclscope::capture {exec echo captured >@ stdout}]]`;
  expect(printedBy(script, { env: { TCLSCOPE_PIPES: "sockets" } })).toBe("A\nB\n2000000\n{child\n} {captured\n}\n");
});

test("standard input can be read without blocking", () => {
  const script = `
    fconfigure stdin -blocking 0
    fileevent stdin readable { if {[gets stdin line] >= 0} { incr lines } elseif {[eof stdin]} { set done 1 } }
    vwait done
    puts $lines`;
  expect(printedBy(script, { input: "a line of the input\n".repeat(20_000) })).toBe("20000\n");
});

test("processes, pipes and failed starts leave no descriptor open", () => {
  const script = `
    for {set round 0} {$round < 25} {incr round} {
      exec cat << text | cat
      close [open |true r+]
      catch {exec true | no-such-program}
      tclscope::capture {exec true >@ stdout}
      foreach end [chan pipe] { close $end }
    }
    puts done`;
  // Room for Node's own descriptors and a batch of spare pipes, but not for one leak in each round.
  const command = ["sh", "-c", 'ulimit -n 90 && exec "$@"', "sh", process.execPath, SHELL];
  expect(printedBy(script, { command })).toBe("done\n");
});

test("a busy file loses and repeats nothing when its blocks grow", () => {
  const script = String.raw`
    set file [open data w+]
    for {set row 0} {$row < 100000} {incr row} { puts $file "row $row \u20ac" }
    set size [tell $file]
    seek $file 0
    for {set row 0} {[gets $file] eq "row $row \u20ac"} {incr row} {
      if {$row == 90000} { seek $file [tell $file] }
    }
    puts [list $row [eof $file] $size [file size data]]`;
  expect(printedBy(script)).toBe("100000 1 1388890 1388890\n");
});

test("a name that was just used means the new channel once it is given out again", () => {
  const script = `
    set out [open first w]; puts $out one; close $out
    puts [catch {puts $out lost}]
    set again [open second w]; puts $out two; close $again
    foreach name {first second} { set in [open $name]; puts "[expr {$in eq $out}] [gets $in]"; close $in }`;
  expect(printedBy(script)).toBe("1\n1 one\n1 two\n");
});
