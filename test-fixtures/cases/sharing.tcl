source ../check.tcl

# Values are changed in place. No other holder of a value may ever see that.
# Each script is the body of a proc, so that it can be compiled.
proc inProc {body} { check [list apply [list {} $body]] }

inProc {set a [list 1 2]; set b $a; lappend a 3; lset b 0 x; list $a $b}
inProc {set a [list 1]; lappend a $a $a; lset a 0 $a}
inProc {set a [list [list 1 2]]; set row [lindex $a 0]; lset a 0 0 x; list $a $row}
inProc {set a [lrepeat 2 [list 0 0]]; lset a 0 1 x; lset a 1 0 y}
inProc {set a [list [list 1 2]]; string length $a; lset a 0 0 x; string cat $a !}
inProc {set a [list [list 1]]; set b [lrange $a 0 end]; lset a 0 0 x; list $a $b}
inProc {set a [list 1 2]; list $a [lappend a 3] [lset a 0 x]}
inProc {set a [list 1 2]; list $a [lrange $a[set a {}] 0 0]}
inProc {set a [list 1 2]; set b $a; list [lreplace $a[set a {}] 0 0] $b}
inProc {set a [list 1 2]; linsert $a 0 $a[set a {}]}
inProc {set a [list [list 1 2]]; list [lreplace [lindex $a 0] 0 0] $a}
inProc {set a [list 1 2 3]; lassign $a a b; list $a $b}
inProc {set a [list 3 1 2]; foreach x $a { lappend a $x }; set a}
inProc {set ::a [list 3 1 2]; list [lsort -command {apply {{x y} { lset ::a 0 9; expr {$x - $y} }}} $::a] $::a}

inProc {set d [dict create a 1]; set e $d; dict set d a 2; dict unset e a; list $d $e}
inProc {set d [dict create a 1]; dict set d b $d; dict set d b c $d; dict lappend d e $d}
inProc {dict set d a b 1; set inner [dict get $d a]; dict set d a b 2; list $d $inner}
inProc {dict lappend d a 1; set e $d; string length $d; dict lappend d a 2; dict lappend d a 3; list $d $e}
inProc {dict set d a b 1; llength $d; dict set d a b 2; lindex $d 1}
inProc {set d [dict create a 1 b 2]; dict for {k v} $d { dict set d $k$k $v }; set d}
inProc {set d [dict create a 1]; list [dict with d { incr a; set d }] $d}
inProc {set d [dict create a 1]; dict update d a v { set v $d }; set d}
inProc {set d [dict create a 1]; dict replace $d b $d[set d {}]}
inProc {set d [dict create a 1]; list [dict merge $d {b 2}] [dict remove $d a] $d}

inProc {append a [string repeat x 600]; set b $a; append a y; append b zz; list [string length $a] [string length $b]}
inProc {append a [string repeat x 600]; append a $a $a; string length $a}
inProc {append a [string repeat x 600]; set b [list $a]; append a y; string length $b}
inProc {dict append d k [string repeat x 600]; string length $d; dict append d k y; string range $d end-1 end}
