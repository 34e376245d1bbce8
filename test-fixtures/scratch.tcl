# Shared by the cases that need files.

# Runs a script in an empty directory of its own, whose normalized name is in $scratch meanwhile.
proc inScratchDirectory {script} {
    close [file tempfile name]
    file delete $name
    file mkdir $name
    set ::scratch [file dirname [file normalize $name/x]]
    set start [pwd]
    cd $::scratch
    try {
        uplevel 1 $script
    } finally {
        cd $start
        file delete -force $::scratch
    }
}

# Writes a file, and makes the directories above it.
proc put {name {text ""}} {
    file mkdir [file dirname $name]
    set channel [open $name w]
    puts -nonewline $channel $text
    close $channel
}

proc get {name} {
    set channel [open $name]
    set text [read $channel]
    close $channel
    return $text
}

# The text with the name of the scratch directory taken out.
proc portable {text} {
    string map [list $::scratch SCRATCH] $text
}
