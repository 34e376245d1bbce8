import { describe, expect, test } from "vitest";
import { SHELL, printedBy } from "../support/shell";

describe("tclscope::capture", () => {
  test("gives what the script, its child processes and its child interpreters wrote, in order", () => {
    const script = `
      interp create child
      puts [list [tclscope::capture {
        puts €
        exec echo process >@ stdout
        close [open {|echo inherited} w]
        child eval {puts interpreter}
        puts -nonewline partial
      }]]`;
    expect(printedBy(script)).toBe("{€\nprocess\ninherited\ninterpreter\npartial}\n");
  });

  test("nests, and runs in the caller's frame", () => {
    const script = `
      proc main {} {
        set outer [tclscope::capture { puts a; set inner [tclscope::capture {puts b}]; puts c }]
        puts [list $outer $inner]
      }
      main`;
    expect(printedBy(script)).toBe("{a\nc\n} {b\n}\n");
  });

  test("with a variable gives the code, and without one passes the error on", () => {
    const script = `
      puts [tclscope::capture {puts kept; error oops} text]$text$errorCode
      puts [catch {tclscope::capture {puts lost; error again}} message]$message
      puts [tclscope::capture break text]`;
    expect(printedBy(script)).toBe("1kept\nNONE\n1again\n3\n");
  });

  test("restores stdout whatever the script did to it", () => {
    const script = `
      puts -nonewline before
      set text [tclscope::capture { fconfigure stdout -translation crlf; puts a; close stdout }]
      puts " [string length $text] [fconfigure stdout -translation]"`;
    expect(printedBy(script)).toBe("before 3 lf\n");
  });

  test("takes more of a child's output than a pipe holds", () => {
    const script = "puts [string length [tclscope::capture {exec head -c 3000000 /dev/zero >@ stdout}]]";
    expect(printedBy(script)).toBe("3000000\n");
  });
});

describe("Memchan", () => {
  test("has a fifo, a file in memory and a sink", () => {
    const script = `
      puts [package require Memchan]
      foreach channel [list [fifo] [memchan] [null]] {
        puts $channel one; puts $channel two
        set sought [expr {![catch {seek $channel 4}]}]
        puts [list $channel $sought [gets $channel] [read $channel] [eof $channel]]
      }`;
    expect(printedBy(script)).toBe("2.3\nfifo0 0 one {two\n} 1\nmem1 1 two {} 1\nnull2 0 {} {} 1\n");
  });

  test("can stand in for stdout, for child processes too", () => {
    const script = `
      package require Memchan
      set real [open /dev/stdout a]
      close stdout
      set memory [fifo]
      puts script
      exec echo child >@ stdout
      puts $real [split [read $memory]]`;
    // Through a pipe, since a socket cannot be opened by name.
    const command = ["sh", "-c", '"$@" | cat', "sh", process.execPath, SHELL];
    expect(printedBy(script, { command })).toBe("script child {}\n");
  });
});
