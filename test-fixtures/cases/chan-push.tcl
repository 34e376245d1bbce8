source ../channels.tcl

proc mapping {map method handle args} {
    switch $method {
        initialize { return {initialize finalize read write} }
        read - write { return [string map $map [lindex $args 0]] }
    }
}
check {
    set out [holding "" w]
    puts -nonewline $out a
    chan push $out {mapping {a b}}
    puts -nonewline $out a
    chan push $out {mapping {x a}}
    puts -nonewline $out x
    chan pop $out
    puts -nonewline $out x
    chan pop $out
    puts -nonewline $out a
    chan pop $out
    close $out
    onDisk
}

# Input that is buffered already goes through the new transform.
check {set in [holding "a\na\n"]; list [gets $in] [chan push $in {mapping {a b}}; gets $in] [close $in]}

# One that holds everything back until it is told to let go.
proc reversing {method handle args} {
    switch $method {
        initialize { array set ::held {read "" write ""}; return {initialize finalize read write drain flush} }
        read - write { append ::held($method) [lindex $args 0]; return }
        drain { return [string reverse $::held(read)] }
        flush { return [string reverse $::held(write)] }
    }
}
check {set out [holding "" w]; chan push $out reversing; puts -nonewline $out abc; close $out; onDisk}
check {set in [holding abc]; chan push $in reversing; list [read $in] [eof $in] [close $in]}

# One that takes only a part of the input, and leaves the rest.
proc limited {method handle args} {
    switch $method {
        initialize { set ::left 3; return {initialize finalize read limit?} }
        limit? { return $::left }
        read { incr ::left -[string length [lindex $args 0]]; return [string toupper [lindex $args 0]] }
    }
}
check {set in [holding abcdef]; chan push $in limited; list [read $in] [chan pop $in] [read $in] [close $in]}

check {
    lassign [chan pipe] in out
    chan push $in {mapping {a b}}
    fconfigure $in -blocking 0
    fileevent $in readable {set line [gets $in]}
    puts $out banana; flush $out
    vwait line
    list $line [close $in] [close $out]
}
proc offering {methods args} { return $methods }
foreach methods {{} {initialize finalize read} {initialize finalize write drain}} {
    check [list chan push stdout [list offering $methods]]
}
checkCode {chan push nothing reversing}
