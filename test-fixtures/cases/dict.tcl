source ../check.tcl

set nested {a {b 1  c 2} 1 one}
check {dict create a 1 b 2 a 3}
check {dict get $nested a c}
check {dict get $nested [expr {2 - 1}]}
check {dict get {a  1 a 2}}
checkCode {dict get $nested 01}
checkCode {dict get $nested 1 x}
checkCode {dict get "\{"}
check {list [dict exists $nested a b] [dict exists $nested 1 x] [dict exists "\{" a] $nested}
check {list [dict size $nested] [dict keys $nested] [dict keys $nested a] [dict keys $nested {[0-9]}] [dict values $nested o*]}
check {dict info {a 1 b 2 e 3}}
check {dict replace {a  1} b 2 a 3}
check {dict remove {a  1 b 2} b c}
check {list [dict merge] [dict merge {a  1} {}] [dict merge {a 1 b 2} {a 3} {c 4}]}
checkCode {dict create a}
checkCode {dict merge {a}}

check {dict set fresh a b c 1}
check {dict unset fresh a b c}
checkCode {dict unset fresh x y}
check {set d {a 1}; dict incr d a; dict incr d b 0x10; dict incr d a 9007199254740991}
checkCode {set d {a x}; dict incr d a}
check {set d {a 1}; dict append d a 2 3; dict append d b}
check {set d {a 1}; dict lappend d a {2 3}; dict lappend d b}
check {set d {a  {b  c d}}; catch {dict set d a x y}; set d}

check {set seen {}; dict for {k v} {a 1 b 2 c 3 d 4} { if {$v == 2} continue; if {$v == 4} break; lappend seen $k }; set seen}
check {dict map {k v} {a 1 b 2} { set k $k$k; incr v }}
check {dict map {k v} {a 1 b 2} { if {$v == 2} break; set v }}
check {apply {{} { dict map {k v} {a 1 b 2} { if {$v == 2} break; set v } }}}
check {list [dict filter {a 1 b 2 c 3} key c a] [dict filter {a 1 b 2} value 2] [dict filter {a 1} key]}
check {dict filter {a 1 b 2 c 3} script {k v} { if {$v == 3} break; expr {$v > 1} }}
checkCode {dict for k {} {}}
checkCode {dict filter {} script {k v}}
checkCode {dict filter {a 1} script {k v} { set k }}
checkTrace {dict for {k v} {a 1} { error failed }}
checkTrace {dict filter {a 1} script {k v} { error failed }}
checkTrace {dict filter {a 1} script {k env} { expr 1 }}

check {set d {a 1 b 2}; dict with d { incr a; unset b }; set d}
check {set d {x {a 1}}; dict with d x { set a 5 }; set d}
check {set d {x {a 1}}; dict with d x { set d {} }; set d}
check {set d {a 1}; dict update d a first b second { set second $first; unset first }; set d}
check {set d {a 1}; dict update d a first { unset d }; info exists d}
checkTrace {set d {a 1}; dict with d { error failed }}
checkCode {set d {a 1}; dict update d a first { set d odd }}
checkCode {dict update d a first b {}}

proc walk {table} { dict for {k v} [dict map {k v} $table { yield $k }] { yield $k=$v } }
check {list [coroutine next walk {a 1 b 2}] [next x] [next y] [next]}
checkCode {dict}
