source ../channels.tcl

# Each line, with the position and the end-of-file flag after it.
proc lines {bytes args} {
    set in [holding $bytes r {*}$args]
    while {[gets $in line] >= 0} { lappend seen [show $line] [tell $in] [eof $in] }
    lappend seen end [eof $in]
    close $in
    return $seen
}
foreach translation {auto lf cr crlf binary} {
    foreach size {3 4096} {
        puts "$translation $size: [lines "a\nbb\r\nc\rd\r\n\nlast" -translation $translation -buffersize $size]"
    }
}
check {lines ""}
check {lines "\n\n"}
check {lines "half\r" -translation crlf}
check {lines "one\ntwo\x1athree\n" -eofchar \x1a}
check {lines "\xe2\x82\xac\xf0\x9f\x98\x80\n\xc3\n\xff\xe2\x82" -encoding utf-8}
check {lines "\xe2\x82\xac\xe2\x82\xac\n\xc3\xa9" -encoding utf-8 -buffersize 2}
check {lines "a\0\n\1\n\0b\0" -encoding unicode}
check {lines "\x82\xa0\x83\x5c\n\x82\xa2" -encoding shiftjis -buffersize 3}
check {lines "\x1b\$B8C\x1b(B\nabc\n" -encoding iso2022-jp}
check {set in [holding [string repeat x 300000]\nend]; list [gets $in line] [gets $in] [close $in]}

# The encoding may change between lines, as it does after a header.
check {
    set in [holding "latin\n\xe9\n\xc3\xa9\n" r -encoding ascii]
    gets $in
    fconfigure $in -encoding iso8859-1
    set first [gets $in]
    fconfigure $in -encoding utf-8
    list [show $first] [show [gets $in]] [close $in]
}

# A file that grows can be read on after its end.
check {
    set in [holding "old\n"]
    set seen [list [gets $in] [gets $in] [eof $in]]
    set out [open $scratch a]; puts $out new; close $out
    lappend seen [gets $in] [eof $in] [close $in]
}

# Without blocking, half a line stays in the buffer.
lassign [chan pipe] in out
fconfigure $in -blocking 0 -encoding utf-8
fconfigure $out -buffering none -translation binary
check {list [gets $in line] [fblocked $in] [eof $in]}
check {puts -nonewline $out "caf\xc3"; list [gets $in line] [fblocked $in] [chan pending input $in]}
check {puts -nonewline $out "\xa9\r"; list [show [gets $in]] [fblocked $in]}
check {puts -nonewline $out "\nrest"; close $out; list [gets $in] [gets $in] [eof $in] [close $in]}

checkCode {gets}
checkCode {gets nothing}
checkCode {gets stdout}
checkNameless {set in [open . r]; try {gets $in} finally {close $in}}
