source ../channels.tcl

lassign [chan pipe] in out
fconfigure $out -buffering line
check {fileevent $in readable {lappend seen [gets $in]}; fileevent $in readable}
check {set seen {}; update; set seen}

# Lines that are already buffered keep the channel readable.
check {puts $out "one\ntwo\nthree"; update; set seen}

# Half a line does not, once it has been found wanting.
check {
    set seen {}
    fconfigure $in -blocking 0
    puts -nonewline $out half; flush $out
    update
    puts $out " and half"
    update
    set seen
}

# A script that fails is removed.
proc bgerror {message} { set ::failure $message }
check {fileevent $out writable {error broken}; vwait failure; list $failure [fileevent $out writable]}

check {
    fileevent $in readable { read $in; if {[eof $in]} { close $in; set ended 1 } }
    close $out
    vwait ended
    chan names $in
}
checkCode {fileevent stdin writable {}}
checkCode {fileevent stdin audible}
checkCode {fileevent stdin}
