# Compares two scripts through Tcl's own parser. Each is evaluated in an interpreter that has no commands, and only
# records what is called. Words that differ must in turn be the same as scripts, expressions or lists of arms.

set recorder [interp create -safe]
foreach command [$recorder eval {info commands}] {
    $recorder hide $command
}
$recorder alias unknown record

# The white space in the words of these is data.
set dataCommands {append array concat error format lappend list puts regexp regsub return set string variable}
set listCommands {apply switch}

proc record {args} {
    lappend ::calls $args
    return <[llength $::calls]>
}

proc sameScript {old new} {
    sameCalls [callsOf eval $old] [callsOf eval $new]
}

proc sameExpression {old new} {
    sameCalls [callsOf subst $old] [callsOf subst $new]
}

# The calls that a text makes, and then its result. Nothing if it has a syntax error.
proc callsOf {reader text} {
    set ::calls {}
    if {[catch {$::recorder invokehidden $reader $text} result]} {
        return {}
    }
    lappend ::calls [regsub -all {\s+} [string trim $result] " "]
}

proc sameCalls {old new} {
    if {[llength $old] == 0 || [llength $old] != [llength $new] || [lindex $old end] ne [lindex $new end]} {
        return 0
    }
    foreach before [lrange $old 0 end-1] after [lrange $new 0 end-1] {
        if {$before eq $after} continue
        set name [lindex $before 0]
        if {$name ne [lindex $after 0] || $name in $::dataCommands || ![sameWords $before $after $name]} {
            return 0
        }
    }
    return 1
}

proc sameWords {old new command} {
    if {![string is list $old] || ![string is list $new] || [llength $old] != [llength $new]} {
        return 0
    }
    foreach before $old after $new {
        if {$before eq $after} continue
        # A word without white space has no layout, and would be taken apart for ever.
        if {![regexp {\s} $before$after]} {return 0}
        if {$command in $::listCommands && [sameWords $before $after {}]} continue
        if {[sameScript $before $after]} continue
        if {$command ni {expr for if while} || ![sameExpression $before $after]} {return 0}
    }
    return 1
}

# Without its $ and ::, a script reads no variable and reaches no command in a namespace.
proc readScript {path} {
    set channel [open $path]
    fconfigure $channel -encoding iso8859-1 -eofchar \x1a
    set script [read $channel]
    close $channel
    string map {$ \u0100 :: \u0101} $script
}

proc compareFiles {old new} {
    puts [sameScript [readScript $old] [readScript $new]]
}
