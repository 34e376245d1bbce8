source ../channels.tcl

foreach access {r r+ w w+ a a+ rb w+b RDONLY {WRONLY APPEND} {RDWR TRUNC} {WRONLY CREAT BINARY}} {
    set channel [holding "012345" $access]
    set start [tell $channel]
    seek $channel 1
    set wrote [expr {![catch {puts -nonewline $channel X}]}]
    set read [expr {[catch {read $channel 2} text] ? "-" : $text}]
    set encoding [fconfigure $channel -encoding]
    close $channel
    puts "$access: at $start, wrote $wrote, read <$read>, $encoding, leaves [onDisk]"
}
check {file delete $scratch; close [open $scratch {WRONLY CREAT EXCL} 0o640]; file attributes $scratch -permissions}
check {catch {open $scratch {WRONLY CREAT EXCL}}; set errorCode}
foreach access {q rw r++ {RDONLY FAST} CREAT {} "\{"} { checkCode [list open missing $access] }
checkCode {open missing}
checkCode {open . w}
checkCode {open ~nobody-has-this-name/file}
checkCode {open missing w many}

# Names go to the lowest free number.
check {set first [open $scratch]; set second [open $scratch]; close $first; list $first $second [open $scratch]}

checkCode {open |}
checkCode {open |no-such-program}
checkCode {open "|cat > /dev/null" r}
checkCode {open "|cat < /dev/null" w}
check {set pipe [open "|echo one | tr a-z A-Z"]; list [llength [pid $pipe]] [gets $pipe] [tell $pipe] [close $pipe]}
