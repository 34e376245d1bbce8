# Runs the programs that test/support/random-programs makes, each in an interpreter of its own.

set helpers {
    proc note {args} {
        foreach value $args { append ::log " <[string range $value 0 1200]|[string length $value]>" }
    }

    # Tcl's own error codes tell how a command was compiled, so only those of programs and of arithmetic count.
    proc report {code result options} {
        note $code $result [dict get $options -level]
        if {$code != 1} return
        # For a stray break, tclsh names the line of whatever error came before.
        note [regsub {(outside of a loop\n(?:[^\n]*|[^\n]*lambda term .{60,64}) line )\d+} [dict get $options -errorinfo] {\1N}]
        if {[lindex [dict get $options -errorcode] 0] ne "TCL"} { note [dict get $options -errorcode] }
    }

    proc grows {} { expr {[incr ::growth] < 7} }
    proc same {value} { return $value }
    proc all {args} { return $args }
    proc meddle {args} { lappend ::l meddled; incr ::i }

    proc repeat {count body} {
        for {set round 0} {$round < $count} {incr round} { uplevel 1 $body }
    }

    proc callFirst {} {
        if {!$::isCoroutine} { return [uplevel #0 {p0 $l $d $m}] }
        set value [coroutine resume p0 $::l $::d $::m]
        while {[info commands resume] ne ""} {
            lappend ::l resumed
            set value [resume $value]
        }
        return $value
    }

    proc runRound {number} {
        global i j l m d e s x a log
        set ::round $number
        set ::growth 0
        unset -nocomplain i j l m d e s x a
        set log ""
        lassign [list $number 4294967295 [list [list 1 2] [list 3 4]] {{5 6} 7} text 0.25] i j l m s x
        set d [dict create p [dict create q [list 1 2]] r {}]
        set e $d
        array set a [list n -7 l $l s {}]
        report [catch callFirst result options] $result $options
        foreach name {i j l m d e s x a(l)} { note [catch {set $name} value] $value }
        return $log
    }
}

# Prints one line for each round. There are enough rounds for procs to be compiled on the way.
proc runProgram {program rounds} {
    set child [interp create]
    $child eval $::helpers
    $child eval $program
    for {set round 0} {$round < $rounds} {incr round} {
        puts [string map {\n \\n} [$child eval [list runRound $round]]]
    }
    interp delete $child
}
