source ../check.tcl

proc log {args} {lappend ::log $args}
proc logged {} {set all $::log; set ::log {}; return $all}
proc watch {name {operations {read write unset array}}} {uplevel 1 [list trace add variable $name $operations log]}
set log {}

foreach command {
    {set v} {set v 2} {incr v} {append v} {append v a b} {lappend v} {lappend v a} {lappend v a b} {lset v 0 1}
    {unset v} {info exists v} {lassign {1 2} v v} {foreach v {1 2} {}} {catch {} v} {expr {$v + $v}} {regexp . a v}
    {scan 1 %d v} {subst {$v}} {array exists v} {upvar 0 v link; incr link}
} {
    checkLocal "set v 1; watch v; $command; logged"
    logged
}
foreach command {
    {set v(k)} {set v(new) 2} {incr v(new)} {lappend v(new) a} {append v(new) a} {unset v(k)} {unset v} {array get v}
    {array names v} {array size v} {array set v {k 2}} {array unset v k} {array unset v} {info exists v(none)}
    {catch {set v(none)}} {info exists v} {upvar 0 v(k) link; incr link} {upvar 0 v link; incr link(k)}
} {
    checkLocal "set v(k) 1; watch v; $command; logged"
    logged
}
foreach command {{dict set v a 2} {dict incr v a} {dict lappend v a 1} {dict unset v a} {dict with v {}} {dict update v a x {}}} {
    checkLocal "set v {a 1}; watch v {read write}; $command; logged"
}

# Order
checkLocal {foreach tag {1 2 3} {trace add variable v write [list log $tag]}; set v 1; logged}
checkLocal {trace add variable v(k) {write unset} {log element}; trace add variable v {write unset} {log array}; set v(k) 1; unset v(k); logged}
checkLocal {set v(k) 1; trace add variable v(k) unset {log element}; trace add variable v unset {log array}; unset v; logged}
check {apply {{} {set v 1; trace add variable v unset {log [info level]}}}; logged}
check {namespace eval doomed {variable v 1; watch v unset}; namespace delete doomed; logged}
checkLocal {watch v unset; list [catch {unset v} why] $why [logged]}
checkLocal {set v 1; watch v; unset v; set v 2; logged}

# What a trace may do
checkLocal {trace add variable v write {set v doubled$v ;#}; list [set v 1] $v}
checkLocal {trace add variable v read {incr v ;#}; list $v $v [expr {$v * $v}]}
checkLocal {array set v {}; trace add variable v read {apply {{name key _} {upvar 1 $name v; set v($key) <$key>}}}; list $v(a) [info exists v(b)]}
checkLocal {set v 1; trace add variable v read {unset v ;#}; set v}
checkLocal {trace add variable v write {unset v ;#}; list [set v 1] [info exists v]}
checkLocal {set v 1; trace add variable v unset {set v reborn ;#}; unset v; list $v [trace info variable v]}
checkLocal {trace add variable v array {set v(lazy) 1 ;#}; array names v}
checkLocal {watch v write; trace add variable v write {trace remove variable v write log ;#}; set v 1; logged}
checkLocal {trace add variable v write {watch v write ;#}; set v 1; set first [logged]; set v 2; list $first [logged]}
checkLocal {trace add variable a write {set b $a ;#}; trace add variable b write {set a <$b> ;#}; set a 1; list $a $b}
checkLocal {set v {1 2}; trace add variable v write {lappend ::log $v ;#}; lappend v 3; lset v 0 0; logged}

# Errors
checkTrace {trace add variable fixed write {error "read only" {} {MY CODE} ;#}; set fixed 1}
check {set fixed}
checkTrace {set hidden 1; trace add variable hidden read {error secret ;#}; set hidden}
check {list [info exists hidden] [catch {incr hidden} why] $why}
checkTrace {trace add variable whole array {error no ;#}; array names whole}
checkLocal {set v 1; trace add variable v unset {error ignored ;#}; unset v}
checkLocal {trace add variable v write {break ;#}; foreach item {1} {set v 1}}
checkLocal {trace add variable v write {return early ;#}; set v 1}
checkLocal {trace add variable v write {error refused ;#}; foreach v {1} {}}
checkLocal {trace add variable v write {error refused ;#}; catch {} v}
check {catch {apply {{} {set v 1; trace add variable v unset {catch {error inner} ;#}; error outer}}}; lindex [split $errorInfo \n] 0}

# The command itself
checkLocal {watch v {write read}; trace variable v wu old; list [trace info variable v] [trace vinfo v]}
checkLocal {trace variable v w log; set v 1; trace vdelete v w log; set v 2; logged}
checkLocal {watch v write; trace remove variable v {write read} log; trace remove variable none write log; trace info variable v}
checkLocal {set v 1; watch v(k)}
checkCode {trace add variable v {} log}
checkCode {trace add variable v wr log}
checkCode {trace variable v x log}
checkCode {trace add nothing v write log}
checkCode {trace add variable v write}
checkCode {trace info variable}
checkCode {trace}
