source ../check.tcl

foreach runner {check checkLocal} {
    $runner {set seen {}; for {set i 0} {$i < 6} {incr i} {if {$i == 1} continue; if {$i == 4} break; lappend seen $i}; list $seen $i}
    $runner {for {set i 0} {1} {if {[incr i] > 2} break} {}; set i}
    $runner {for {set i 0} {$i < 2} {incr i} {list ignored}}
    $runner {list [catch {for break 1 {} {}}] [catch {for {} {[break]} {} {}}] [catch {for {} 1 continue {}}]}
    $runner {set i 0; while {[incr i] < 5} {if {$i % 2} continue; lappend even $i}; set even}
    $runner {set i 0; while 1 {while 1 break; if {[incr i] == 3} break}; set i}
    $runner {set i 0; while 1 {list [incr i] [if {$i > 2} break]}; set i}
    $runner {set i 0; while 1 {incr i; catch break; try break finally {incr i 10}}; set i}
    $runner {set i 0; while 1 {incr i; eval break}; set i}
    $runner {while 1 {return -level 0 -code break}}
    $runner {catch {while 1 {return -level 0 -code 9}}}
    $runner {lmap {a b} {1 2 3} c {x y z w} {list $a $b $c}}
    $runner {lmap a {1 2 3 4} {if {$a == 2} continue; if {$a == 4} break; set a}}
    $runner {set a kept; foreach a {} {}; set a}
    $runner {foreach {a b} {1 2 3 4} break; list $a $b}
    $runner {foreach {a a} {1 2} {}; set a}
    $runner {foreach cell(1) {1 2} {}; set cell(1)}
    $runner {set items {1 2}; foreach a $items {lappend items $a; unset a}; set items}
    $runner {set whole(1) 1; foreach whole {1} {}}
    $runner {foreach a "1 \{" {}}
    $runner {foreach {} {1} {}}
    $runner {lmap a {1 2} {}}
}
checkCode {for a b c}
checkCode {while 1}
checkCode {foreach a b}
checkCode {lmap a b c d}
checkCode {break now}
checkCode {continue now}
checkCode {while {"word"} {}}
check {while 0 {"unbalanced}}
check {set i 0; set test {$i < 3}; set body {incr i}; while $test $body; set i}
check {set i 0; list [lrange [time {incr i} 3] 1 end] $i}
