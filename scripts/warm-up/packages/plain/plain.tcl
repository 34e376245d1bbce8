# The common commands on values.
package require Tcl 8.5
namespace eval plain {
    variable calls 0
    variable seen
    array set seen {}
    namespace export lists strings tables numbers
    namespace ensemble create
}

proc plain::lists {count {step 1}} {
    set items [list a {b c} "d\te"]
    for {set index 0} {$index < 3} {incr index $step} {
        lappend items $index
        lset items 0 [lindex $items end-1]
    }
    lassign [lsort [concat [lrange $items 0 1] [lreplace $items 0 0] [linsert $items 1 x]]] first second
    foreach {left right} [lreverse $items] {
        if {$left in $items && [lsearch -exact $items $right] >= 0} continue
    }
    return [llength "[lmap item [lsort -integer {2 1}] {list {*}$items $item}]"]
}

proc plain::strings {text} {
    append text [string range $text 0 1] [string index $text end] [string repeat - 2] [format "%d %5s" 1 x]
    set text [string trim [string tolower [string map {a b} $text]]]
    if {[regexp {^(\w+)\s+([0-9]+|x)} $text -> word number] && [string is integer -strict $number]} {
        regsub -all {[ -]+} $text {_} text
    } elseif {[string equal $text ""] || [string compare $text x] == 0} {
        return
    }
    string match i* [join [split $text _] ,]
    expr {[string length $text] + [string first 1 $text]}
}

proc plain::tables {key} {
    variable calls
    variable seen
    set seen($key) [incr calls]
    if {[info exists seen($key)]} {
        array get seen
        array names seen
        unset seen($key)
    }
    set table [dict create a 1]
    dict set table $key 2
    dict incr table a
    dict for {name value} $table {
        if {[dict exists $table $name]} {set last [dict get $table $name]}
    }
    return "[dict keys $table] $table"
}

proc plain::numbers {number} {
    set bits [expr {(($number << 3) ^ ($number >> 1) | 1) & 0xffff}]
    set real [expr {double($bits) / 3.0 * -0.5}]
    while {$bits > 100} {
        set bits [expr {$bits / 7 % 1000 - 1}]
    }
    expr {$real < 0 || !$bits ? int(abs($real)) : [expr $bits + 1]}
}

package provide plain 1.0
