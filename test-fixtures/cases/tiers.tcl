source ../check.tcl

# Code that runs often is compiled on the way. Nothing may show where that happens.

proc fail {round} {if {$round == 80} {error failed}}
check {set sum 0; for {set i 0} {$i < 200} {incr i} {if {$i % 3} continue; if {$i > 150} break; incr sum $i}; list $i $sum}
checkLocal {set i 0; while 1 {if {[incr i] == 120} {return <$i>}}}
checkTrace {for {set i 0} {1} {incr i} {
    fail $i
}}
checkTrace {set body {fail $i}; for {set i 0} {1} {incr i} $body}
checkTrace {set next {fail [incr i]}; for {set i 0} {1} $next {}}
checkTrace {set test {[fail [incr i]] eq ""}; set i 0; while $test {}}
checkTrace {set i 80; while {1 / [incr i -1] >= 0} {}}
checkTrace {apply {{} {foreach i [lsearch -all [lrepeat 99 x] x] {
    fail $i
}}}}

# The distinct results of running a script a hundred times.
proc distinct {script} {
    for {set round 0} {$round < 100} {incr round} {
        if {[catch {uplevel 1 $script} result]} {set result $::errorInfo}
        dict set results $result {}
    }
    dict keys $results
}
check {proc locals {b} {set z 1; set [list y] 2; foreach a {1} {}; info locals}; distinct {locals 1}}
check {proc line {} {if 1 {
    dict get [info frame 0] line
}}; distinct line}
check {proc wrong {} {string range a}; distinct wrong}
check {proc depth {} {catch {foreach a 1 {set depth [info frame]}}; set depth}; distinct depth}

# One script in several namespaces and frames
check {
    set script {incr count; which}
    foreach name {a b} {namespace eval $name {variable count 0; proc which {} {namespace current}}}
    list [distinct {list [namespace eval a $script] [namespace eval b $script]}] $a::count $b::count
}
check {proc fresh {} {eval {incr local}}; distinct fresh}
check {proc tree {n} {if {$n == 0} {return 1}; set left [tree [incr n -1]]; expr {$left + [tree $n]}}; tree 9}
check {
    proc numbers {} {for {set i 0} {$i < 150} {incr i} {if {[info coroutine] ne ""} {yield $i}}; return end}
    set all [list [numbers] [coroutine next numbers]]
    while {[info commands next] ne ""} {lappend all [next]}
    list [llength $all] [lrange $all 49 53] [lrange $all end-1 end]
}
check {set hash 2166136261; for {set i 0} {$i < 300} {incr i} {set hash [expr {(($hash ^ $i) * 16777619) & 0xffffffff}]}; set hash}
check {set state 1; for {set i 0} {$i < 300} {incr i} {set state [expr {wide($state * 6364136223846793005 + 1442695040888963407)}]}; set state}
check {set power 1; for {set i 0} {$i < 100} {incr i} {set power [expr $power * 3]}; set power}
