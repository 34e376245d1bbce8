import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { EXPECT, TCLSH } from "../support/real-tcl";
import { SHELL, printedBy, runShell } from "../support/shell";

function expectSameAsTclsh(script: string, leastLines: number) {
  const expected = printedBy(script, { command: TCLSH }).split("\n");
  expect(expected.length).toBeGreaterThan(leastLines);
  expect(printedBy(script).split("\n")).toEqual(expected);
}

test("every encoding converts every character and every code as tclsh does", () => {
  const script = String.raw`
    for {set code 1} {$code < 65536} {incr code} {
        if {$code < 0xd800 || $code > 0xdfff} { append characters [format %c $code] }
        append codes [binary format S $code] "  "
    }
    foreach name [lsort [encoding names]] {
        set bytes [encoding convertto $name $characters]
        if {![string match iso2022* $name]} { append bytes $codes }
        puts "$name [zlib crc32 $bytes] [zlib crc32 [encoding convertto unicode [encoding convertfrom $name $bytes]]]"
    }`;
  expectSameAsTclsh(script, 80);
});

test("random reads of random files give what tclsh gives", () => {
  const script = String.raw`
    set seed 1
    proc pick {choices} {
        set ::seed [expr {($::seed * 1103515245 + 12345) % 2147483648}]
        lindex $choices [expr {($::seed >> 8) % [llength $choices]}]
    }
    for {set round 0} {$round < 1500} {incr round} {
        set file [open data w+]
        fconfigure $file -translation lf -encoding [pick {utf-8 utf-8 iso8859-1 shiftjis}]
        for {set count [pick {0 5 20 60}]} {$count > 0} {incr count -1} {
            puts -nonewline $file [pick {a b word \n \n \r\n \rx \u00e9 \u3042 |}]
        }
        seek $file 0
        fconfigure $file -translation [pick {auto auto lf cr crlf}] -eofchar [pick {{} {} {| {}}}]
        set seen [fconfigure $file]
        # tclsh itself loses line ends at the edges of tiny buffers, so it keeps its large one.
        set size [pick {1 2 7 4096}]
        if {[info commands tclscope::capture] ne ""} { fconfigure $file -buffersize $size }
        for {set step 0} {$step < 12} {incr step} {
            set operation [pick {gets gets gets {read 1} {read 3} {read 10}}]
            lappend seen $operation [binary encode hex [encoding convertto utf-8 [chan {*}[linsert $operation 1 $file]]]]
        }
        puts [lappend seen [string length [read $file]] [eof $file]]
        close $file
    }`;
  expectSameAsTclsh(script, 1500);
});

test("Tcl's own http package fetches a page from a server, both in the built-in interpreter", () => {
  const modules = "/usr/share/tcltk/tcl8.6/tcl8";
  expect(existsSync(modules)).toBe(true);
  const server = String.raw`
    proc serve {channel address port} {
        gets $channel request
        while {[gets $channel header] > 0} {}
        set body [encoding convertto utf-8 [string repeat "[lindex $request 1] \u20ac\n" 20000]]
        puts $channel "HTTP/1.1 200 OK\nContent-Type: text/plain; charset=utf-8\nContent-Length: [string length $body]\n"
        fconfigure $channel -translation binary
        puts -nonewline $channel $body
        close $channel
    }
    puts [lindex [fconfigure [socket -server serve -myaddr 127.0.0.1 0] -sockname] 2]
    fileevent stdin readable exit
    vwait forever`;
  const client = `
    tcl::tm::path add ${modules}
    package require http
    set server [open |[list [info nameofexecutable] server.tcl] r+]
    set token [http::geturl http://127.0.0.1:[gets $server]/page]
    puts [list [http::ncode $token] [string length [http::data $token]] [string range [http::data $token] 0 6]]
    close $server`;
  expect(printedBy(client, { files: { "server.tcl": server } })).toBe("200 160000 {/page €}\n");
});

test("a session at a terminal looks as it does in tclsh", () => {
  const session = String.raw`
    set timeout 60
    log_user 0
    spawn {*}$argv
    proc answer {prompt line} {
        expect -ex $prompt { puts [string map {\r <cr>} $expect_out(buffer)] } default { exit 1 }
        send "$line\r"
    }
    answer "% " {expr {6 * 7}}
    answer "% " {list [fconfigure stdout] [dict exists [fconfigure stdin] -mode]}
    answer "% " {fconfigure stdout -mode 9600,n,8,2; fconfigure stdout -mode}
    answer "% " {exec sh -c {printf "name? " >&2; read name; echo $name} 2>@ stderr | tr a-z A-Z}
    answer "\nname? " child
    answer "% " {fconfigure stdin -blocking 0; fileevent stdin readable {gets stdin line}; puts go; vwait line; set line}
    answer "\ngo\r\r\n" event
    answer "% " {no-such-command}
    answer "% " {exit 4}
    expect eof
    puts [lindex [wait] 3]`;
  const transcriptOf = (shell: string[]) =>
    runShell({ command: EXPECT, words: ["session.exp", ...shell], files: { "session.exp": session } }).stdout;
  const expected = transcriptOf(TCLSH);
  expect(expected).toMatch(/CHILD.*\n4\n$/s);
  expect(transcriptOf([process.execPath, SHELL])).toBe(expected);
});
