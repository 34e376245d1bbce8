source ../check.tcl

# Something changes in round 70 of a loop, when its code has been generated, and must count from that very command on.

proc during {change command} {
    set child [interp create]
    $child eval {
        proc log {args} {lappend ::log [lindex $args 0]}
        proc helper {} {return old}
        namespace eval space {namespace eval library {proc llength {items} {return path}}}
        proc unknown {args} {return unknown}
        set log {}
        set shared 0
    }
    set loop [string map [list CHANGE $change COMMAND $command] {
        set items {a b}
        set count 0
        for {set round 0} {$round < 73} {set round [expr {$round + 1}]} {
            if {$round == 70} {CHANGE}
            lappend seen [COMMAND]
        }
        list [lrange $seen 68 end] $::log
    }]
    catch {$child eval [list apply [list {} $loop ::space]]} result
    puts "$change | $command\n    => $result"
    interp delete $child
}

during {proc ::incr {args} {return new}} {incr count}
during {proc incr {args} {return shadow}} {incr count}
during {rename ::llength {}} {llength $items}
during {rename ::llength ::size; rename ::lreverse ::llength} {llength $items}
during {namespace path library} {llength $items}
during {namespace eval library {namespace export *}; namespace import library::*} {llength $items}
during {interp alias {} ::lindex {} list} {lindex $items 0}
during {interp hide {} lindex} {lindex $items 0}
during {proc ::foreach {args} {return new}} {foreach item $items {}}
during {proc ::catch {args} {return new}} {catch {}}
during {proc ::tcl::string::length {text} {return new}} {string length $round}
during {namespace ensemble configure ::string -map {length ::list}} {string length $round}
during {proc ::tcl::mathfunc::abs {x} {return 0}} {expr {abs($round)}}
during {namespace eval tcl::mathfunc {proc abs {x} {return 0}}} {expr {abs($round)}}
during {proc ::helper {} {return new}} {helper}
during {proc helper {} {return shadow}} {helper}
during {rename ::helper {}} {helper}
during {trace add execution ::incr enter log} {incr count}
during {trace add execution ::helper leave log} {helper}
during {trace add execution ::string enter log} {string length $round}
during {trace add variable count write log} {incr count}
during {trace add variable items read log} {lindex $items 0}
during {trace add variable cell write log} {incr cell(key)}
during {trace add variable ::shared read log} {expr {$::shared + 1}}
during {unset ::shared} {incr ::shared}
during {unset count; upvar #0 shared count} {incr count}
during {unset count; set count(key) 1} {incr count}
during {set count 0.5} {set count [expr {$count + 1}]}
during {set count 9007199254740990} {incr count}
during {namespace delete ::space} {namespace current}
