# Watchpoints, as variable traces. While there is one, every guard notes its site, as a trace is not told its command.

namespace eval ::tclscope {
    # For each id: level, name, operations and condition; `traced` is the name that carries its trace.
    variable watchpoints {}
    # The last known value of each watched variable or element, by id and key.
    variable lastValue
    # The site that was last reached, by coroutine and level.
    variable lastSite
    # The arguments of `addWatchpoint` for each whose namespace does not exist yet.
    variable waitingWatchpoints {}
    array set lastValue {}
    array set lastSite {}

    # `call` is the command of the frame of a local, which tells whether that frame is still the same.
    proc addWatchpoint {id level name call operations condition} {
        variable watchpoints
        variable waitingWatchpoints
        variable lastValue
        if {[dict exists $watchpoints $id]} {
            dict set watchpoints $id condition $condition
            return
        }
        if {$level == 0 && ![namespace exists ::[namespace qualifiers [arrayPart $name]]]} {
            dict set waitingWatchpoints $id [list $id $level $name $call $operations $condition]
            return [armAll]
        }
        dict unset waitingWatchpoints $id
        if {$level > 0 && ($level > [programLevel] || [callAt $level] ne $call)} {
            error "The frame of \"$name\" has ended."
        }
        set watchpoint [dict create level $level name $name operations $operations condition $condition]
        dict set watchpoints $id [plantTrace $id $watchpoint]
        if {[isArray $level $name]} {
            foreach key [keysOf $level $name] {
                catch {set lastValue($id,($key)) [preview [valueOf $level ${name}($key)]]}
            }
        } else {
            catch {set lastValue($id,) [preview [valueOf $level $name]]}
        }
        armAll
    }

    # Called by each guard. Gives whether there is any watchpoint.
    proc followForWatchpoints {site level} {
        variable watchpoints
        variable waitingWatchpoints
        variable lastSite
        dict for {id arguments} $waitingWatchpoints {
            unobtrusively {addWatchpoint {*}$arguments}
        }
        if {[dict size $watchpoints] > 0} {
            set lastSite([currentCoroutine],$level) $site
        }
        expr {[dict size $watchpoints] + [dict size $waitingWatchpoints] > 0}
    }

    proc callAt {level} {
        list [currentCoroutine] [preview [::tcl::info::level $level]]
    }

    proc traceWords {id watchpoint} {
        set operations [lsort -unique [concat write unset [dict get $watchpoint operations]]]
        list variable [dict get $watchpoint traced] $operations [list ::tclscope::onAccess $id]
    }

    # A trace on an element would create its array, so until that exists the trace goes on the array's name.
    proc plantTrace {id watchpoint} {
        dict with watchpoint {}
        set whole [arrayPart $name]
        set isSet [expr {![catch {valueOf $level $whole}]}]
        dict set watchpoint traced [expr {$isSet || [isArray $level $whole] ? $name : $whole}]
        uplevel #$level [list ::trace remove {*}[traceWords $id $watchpoint]]
        uplevel #$level [list ::trace add {*}[traceWords $id $watchpoint]]
        return $watchpoint
    }

    # The trace of a local that is out of reach stays until its frame ends, and does nothing.
    proc removeWatchpoint {id} {
        variable watchpoints
        variable waitingWatchpoints
        variable lastValue
        dict unset waitingWatchpoints $id
        if {[dict exists $watchpoints $id]} {
            set watchpoint [dict get $watchpoints $id]
            catch {uplevel #[dict get $watchpoint level] [list ::trace remove {*}[traceWords $id $watchpoint]]}
            dict unset watchpoints $id
            array unset lastValue $id,*
        }
    }

    proc watchpointOn {level name} {
        variable watchpoints
        foreach traced [list $name [arrayPart $name]] {
            foreach trace [uplevel #$level [list ::trace info variable $traced]] {
                if {[regexp {^::tclscope::onAccess (\d+)$} [lindex $trace 1] -> id] && [dict exists $watchpoints $id]} {
                    return $id
                }
            }
        }
    }

    proc noteSites {byLevel} {
        variable lastSite
        foreach {level site} $byLevel {
            set lastSite([currentCoroutine],$level) $site
        }
    }

    proc onAccess {id name key operation} {
        variable watchpoints
        variable busy
        if {[dict exists $watchpoints $id]} {
            set level [expr {[::tcl::info::level] - 1}]
            set isProgram [expr {!$busy}]
            unobtrusively {noteAccess $id $level $name $key $operation $isProgram}
        }
    }

    proc noteAccess {id level name key operation isProgram} {
        variable watchpoints
        variable lastSite
        set watchpoint [dict get $watchpoints $id]
        if {$operation eq "unset" && $level < [dict get $watchpoint level]} {
            dict unset watchpoints $id
            tell watchpointEnded $id
            return
        }
        set via [expr {$key ne "" || ($operation ne "unset" && [isArray $level $name]) ? "${name}($key)" : $name}]
        set suffix [string range $via [string length $name] end]
        set watched [dict get $watchpoint name]
        if {$operation eq "unset" && [catch {dict set watchpoints $id [replantTrace $id $watchpoint $suffix]}]} {
            dict unset watchpoints $id
            tell watchpointEnded $id
        }
        if {[arrayPart $watched] ne $watched} {
            set seesAllElements [expr {[dict get $watchpoint traced] ne $watched}]
            if {$seesAllElements && $suffix ne "" && "[arrayPart $watched]$suffix" ne $watched} {
                return
            }
            set suffix ""
        }
        set access [list id $id operation $operation via $via suffix $suffix]
        lappend access {*}[trackValue $id $suffix $level $via $operation]
        if {!$isProgram || ($operation eq "unset" && ![dict exists $access oldValue])} {
            return
        }
        if {[info exists lastSite([currentCoroutine],$level)]} {
            dict set access site $lastSite([currentCoroutine],$level)
        }
        if {$operation ne "read"} {
            tell change $access
        }
        if {$operation in [dict get $watchpoint operations]} {
            set hits [hitsOf $id [dict get $watchpoint condition] $level]
            if {[llength $hits] > 0} {
                stop "" $hits [list access $access]
            }
        }
    }

    # An unset takes the variable's traces with it, but that of an array outlives the unset of one element.
    proc replantTrace {id watchpoint suffix} {
        set traced [dict get $watchpoint traced]
        expr {$suffix ne "" && [arrayPart $traced] eq $traced ? $watchpoint : [plantTrace $id $watchpoint]}
    }

    # Gives the old and the new value, where there is one.
    proc trackValue {id suffix level via operation} {
        variable lastValue
        set values {}
        if {[info exists lastValue($id,$suffix)]} {
            lappend values oldValue $lastValue($id,$suffix)
            unset lastValue($id,$suffix)
        } elseif {$operation eq "unset" && $suffix eq "" && [llength [array names lastValue $id,*]] > 0} {
            lappend values oldValue "(array)"
            array unset lastValue $id,*
        }
        if {$operation ne "unset" && ![catch {uplevel #$level [list ::set $via]} value]} {
            lappend values newValue [set lastValue($id,$suffix) [preview $value]]
        }
        return $values
    }
}
