source ../check.tcl

proc mixed {a {b 2} args} {list $a $b $args}
check {list [mixed 1] [mixed 1 {x y}] [mixed 1 3 4 {5 6}]}
checkCode {mixed}
check {proc gap {{a 1} b} {list $a $b}; gap 5}
check {proc early {args last} {list $args $last}; early {1 2} 3}
check {proc {two words} {{{odd name} 1}} {}; {two words} 1 2}
check {proc fallback {{args none}} {set args}; list [fallback] [fallback 1]}
check {proc twice {a a} {set a}; twice 1 2}
check {proc {} {} {return nameless}; {}}
check {proc nothing {} {}; nothing}
check {proc once {} {proc once {} {return later}; return first}; list [once] [once]}
check {proc vanish {} {rename vanish {}; return done}; list [vanish] [info commands vanish]}
check {proc broken {} {set ::ran 1; "}; list [catch broken why] $why $ran}
check {proc forward args {mixed {*}$args}; forward {*}{1 2} {*}{} 3}
check {proc count args {llength $args}; count {*}[lrepeat 300000 x]}
checkCode {proc bad {{}} {}}
checkCode {proc bad {{a b c}} {}}
checkCode {proc bad {a(1)} {}}
checkCode {proc bad {a::b} {}}
checkCode {proc ::nowhere::bad {} {}}
checkCode {proc bad {}}

check {apply {{a {b 2} args} {list $a $b $args}} 1}
check {namespace eval space {}; apply {{} {namespace current} space}}
check {namespace eval space {apply {{} {namespace current}}}}
check {set lambda {{self n} {expr {$n ? $n * [apply $self $self [incr n -1]] : 1}}}; apply $lambda $lambda 5}
check {apply {a {info level 0}} 1}
checkCode {apply {{a {b 1}} {}}}
checkCode {apply {{} {} nowhere}}
checkCode {apply {a b c d}}
checkCode {apply}

check {proc down {n} {if {$n == 0} {return [info level]}; tailcall down [incr n -1]}; down 5000}
check {proc setter {} {tailcall set made 1}; apply {{} {setter; set made}}}
check {proc space::own {} {return own}; proc space::caller {} {tailcall own}; space::caller}
check {apply {{} {catch {tailcall list tail}; set ::after ran; return plain}}}
check {apply {{} {try {tailcall set ::order} finally {set ::order cleaned}}}}
check {apply {{} {foreach n {1 2} {if {$n == 2} {tailcall list $n}}}}}
check {apply {{} {eval {tailcall list evaluated}; list late}}}
check {apply {{} {catch {tailcall list tail}; error failed}}}
check {foreach n {1 2} {apply {{} {tailcall break}}}; set n}
check {apply {{} {apply {{} {tailcall return outer}}; list late}}}
check {apply {{} {tailcall missing}}}
checkCode {tailcall list}

check {proc old {} {namespace current}; rename old space::new; list [space::new] [info commands old]}
check {rename space::new made::up; made::up}
checkCode {rename missing other}
checkCode {rename missing {}}
checkCode {rename mixed gap}
check {rename mixed renamed; renamed}

# The limit on nesting
checkCode {proc endless {} {endless}; endless}
checkCode {set again {eval $again}; eval $again}
checkCode {interp alias {} ping {} pong; proc pong {} {ping}; ping}
checkCode {namespace ensemble create -command circle -map {go {circle go}}; circle go}
proc deepest {n} {if {[catch {deepest [incr n]} result]} {return $n}; return $result}
proc deepestByEval {n} {if {[catch {eval [list deepestByEval [incr n]]} result]} {return $n}; return $result}
proc deepestInLoop {n} {set body {return [deepestInLoop [incr n]]}; if {[catch {foreach a 1 $body} result] == 1} {return $n}; return $result}
puts [deepest 0]
puts [deepestByEval 0]
puts [deepestInLoop 0]
proc countCalls {} {incr ::calls; countCalls}
catch countCalls
puts $calls
interp recursionlimit {} 1000000
check {proc sum {n} {expr {$n == 0 ? 0 : $n + [sum [expr {$n - 1}]]}}; sum 100000}
check {proc sink {n} {if {$n == 0} {return [yield bottom]}; sink [incr n -1]}; list [coroutine deep sink 20000] [deep top]}
