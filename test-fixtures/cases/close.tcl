source ../channels.tcl

check {set pipe [open |sort r+]; puts $pipe "b\na"; close $pipe write; list [read $pipe] [catch {puts $pipe c}]}
checkCode {close $pipe write}
check {close $pipe read; chan names $pipe}
checkNameless {close [open {|sh -c "exit 4"}]}
checkNameless {close [open {|sh -c "echo trouble >&2"}]}
checkNameless {set pipe [open {|sh -c "exit 4"}]; fconfigure $pipe -blocking 0; close $pipe}
checkCode {close stdin sideways}
checkCode {close stdin write}
checkCode {close nothing}

# Empty slots are taken in order.
check {
    close stderr
    close stdin
    set first [holding "from the file\n"]
    set second [open $scratch a]
    puts stderr "to the file"
    flush stderr
    list $first $second [lsort [chan names]] [exec cat] [onDisk]
}
