source ../channels.tcl

proc pieces {bytes count args} {
    set in [holding $bytes r {*}$args]
    while {![eof $in]} { lappend seen [show [read $in $count]] }
    close $in
    return $seen
}
foreach translation {auto lf cr crlf} {
    foreach {count size} {1 4096 2 1 3 2 100 3} {
        puts "$translation $count $size: [pieces "a\r\nb\r\rc\n\r" $count -translation $translation -buffersize $size]"
    }
}
check {pieces "abc\x1adef" 2 -eofchar \x1a}
check {pieces "\xc3\xa9\xe2\x82\xac\xc3x\xe2" 1 -encoding utf-8 -buffersize 2}
check {pieces "a\0b\0c\0" 2 -encoding unicode}
check {pieces "\xa4\xa2\xa4\xa4z" 1 -encoding euc-jp -buffersize 3}
check {set in [holding "text\n\n"]; list [show [read -nonewline $in]] [eof $in] [close $in]}
check {set in [holding "text"]; list [read $in 0] [read $in 4] [eof $in] [read $in 1] [eof $in] [close $in]}

# The end-of-file character holds until a seek, or until it is changed.
check {
    set in [holding "ab|cd" r -eofchar |]
    set seen [list [read $in] [tell $in] [read $in] [eof $in]]
    fconfigure $in -eofchar {}
    lappend seen [eof $in] [read $in] [close $in]
}
check {
    set in [holding "abc" r -blocking 0]
    list [read $in] [fblocked $in] [eof $in] [read $in] [fblocked $in] [eof $in] [close $in]
}
checkCode {read}
checkCode {read -nonewline}
checkCode {chan read a b c}
checkCode {read stdin -1}
checkCode {read stdin many}
checkCode {read stderr}
