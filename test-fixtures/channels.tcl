# Shared by the cases on input and output.
source ../check.tcl

close [file tempfile scratch]
rename exit finish
proc exit {{status 0}} {
    file delete $::scratch
    finish $status
}

# Makes control characters and all beyond ASCII visible.
proc show {text} {
    join [lmap character [split $text ""] {
        scan $character %c code
        expr {$code < 32 || $code > 126 ? [format {<%x>} $code] : $character}
    }] ""
}

# Opens the scratch file with the given bytes in it.
proc holding {bytes {access r} args} {
    set channel [open $::scratch wb]
    puts -nonewline $channel $bytes
    close $channel
    set channel [open $::scratch $access]
    fconfigure $channel {*}$args
    return $channel
}

proc onDisk {} {
    set channel [open $::scratch rb]
    set bytes [read $channel]
    close $channel
    show $bytes
}

# As checkCode, for messages with the name of a channel or the id of a process, which differ from run to run.
proc checkNameless {script} {
    set code [catch {uplevel 1 $script} result options]
    if {$code == 1} { append result "> <[dict get $options -errorcode]" }
    regsub -all {(file|sock)[0-9][0-9a-f]*|(CHILD[A-Z]+ )\d+} $result {\1\2#} result
    puts "[string trim $script]\n    => $code <$result>"
}
