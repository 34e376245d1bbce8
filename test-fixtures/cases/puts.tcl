source ../channels.tcl

proc written {options script} {
    set out [holding "" w {*}$options]
    eval $script
    set before [onDisk]
    close $out
    list $before [onDisk]
}
check {written {-buffering full} {puts $out a}}
check {written {-buffering full} {puts $out a; flush $out; puts $out b}}
check {written {-buffering line} {puts -nonewline $out "a\nb"; puts -nonewline $out c}}
check {written {-buffering none} {puts -nonewline $out a}}
check {written {-buffersize 4} {puts $out 0123456789}}
check {written {-buffersize 4 -encoding utf-8} {puts -nonewline $out \u20ac\u20ac}}
check {written {-translation crlf} {puts $out "a\nb"}}
check {written {-translation binary} {puts $out \u0141\u00ff}}
check {written {-encoding ascii} {puts $out \u00e9}}
check {written {-encoding iso2022-jp} {puts -nonewline $out \u4e4e; puts -nonewline $out \u4e4e}}
check {written {-eofchar !} {puts -nonewline $out a}}
check {written {-encoding iso8859-1} {puts $out \u00e9; fconfigure $out -encoding utf-8 -translation cr; puts $out \u00e9}}

# What is buffered goes out in whole blocks.
check {
    set out [holding "" w]
    for {set row 0} {$row < 1000} {incr row} { puts $out "row $row" }
    list [file size $scratch] [chan pending output $out] [tell $out] [close $out]
}

# A full disk.
checkNameless {set full [open /dev/full w]; puts $full text; flush $full}
checkNameless {puts $full [string repeat x 5000]}
checkNameless {puts $full text; close $full}

# A closed pipe.
checkNameless {lassign [chan pipe] in out; close $in; puts $out text; flush $out}
checkNameless {close $out}

# Without blocking, what the pipe cannot take goes out in the background, and the channel closes after it.
check {
    lassign [chan pipe] in out
    fconfigure $out -blocking 0
    fconfigure $in -blocking 0
    puts -nonewline $out [string repeat 0123456789 100000]
    set waiting [expr {[chan pending output $out] > 0}]
    close $out
    set received ""
    fileevent $in readable { append received [read $in]; if {[eof $in]} { close $in; set done 1 } }
    vwait done
    list $waiting [expr {$received eq [string repeat 0123456789 100000]}]
}

# A failure in the background is reported by the next operation.
checkNameless {
    lassign [chan pipe] in out
    fconfigure $out -blocking 0
    puts $out [string repeat x 1000000]
    close $in
    fileevent $out writable { set done 1 }
    vwait done
    puts $out more
}
catch {close $out}

checkCode {puts}
checkCode {puts a b c}
checkCode {puts stdin text}
puts -nonewline "flushed at exit"
