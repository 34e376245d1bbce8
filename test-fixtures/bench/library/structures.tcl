# Third-party code: tcllib's tree, graph, queue and set in pure Tcl, which lean on ensembles, upvar and arrays.
package require struct::tree
package require struct::graph
package require struct::queue
package require struct::set
foreach kind {tree graph queue set} { struct::${kind}::SwitchTo tcl }

struct::tree hierarchy
set cells root
for {set i 1} {$i < 16000} {incr i} {
    lappend cells [hierarchy insert [lindex $cells [expr {($i - 1) / 3}]] end cell$i]
    hierarchy set cell$i area [expr {$i % 17}]
}
set area 0
foreach order {pre post} {
    hierarchy walk root -order $order cell {
        if {[hierarchy keyexists $cell area]} { incr area [expr {[hierarchy get $cell area] * [hierarchy depth $cell]}] }
    }
}

struct::graph nets
set count 5000
for {set i 0} {$i < $count} {incr i} { nets node insert n$i }
for {set i 0} {$i < $count} {incr i} {
    foreach step {1 7 31} { nets arc setweight [nets arc insert n$i n[expr {($i * $step + 3) % $count}]] $step }
}
set total 0
foreach start {n0 n17 n4000} {
    struct::queue pending
    pending put $start
    set distance [dict create $start 0]
    while {[pending size]} {
        set node [pending get]
        foreach next [nets nodes -out $node] {
            if {[dict exists $distance $next]} continue
            dict set distance $next [expr {[dict get $distance $node] + 1}]
            pending put $next
        }
        incr total [struct::set size [struct::set union [nets nodes -in $node] [nets nodes -out $node]]]
    }
    pending destroy
    incr total [tcl::mathop::+ {*}[dict values $distance]]
}
puts "$area $total"
