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

# A list that replaces itself is changed in place only if nothing else has it
checkLocal {set a [list 1 2 3]; set b $a; set a [lreplace $a 0 0]; set a [linsert $a end 4]; list $a $b}
checkLocal {set a [list 1 2 3]; foreach item $a {set a [lrange $a 1 end]; lappend seen $item}; list $a $seen}
checkLocal {set a [list 1 2 3]; list $a [set a [lreplace $a 1 1]] [set a [linsert $a 0 $a]]}
checkLocal {set a [list 1 2 3]; catch {set a [lreplace $a 0 bad]}; set a}
checkLocal {set a [list 1 2]; set a [linsert $a 0 [set b $a; set a [list 9]]]; list $a $b}
checkLocal {set t(a) [list 1 2]; set t(b) [lreplace $t(a) 0 0]; set t(a) [linsert $t(a) 0 0]; list $t(a) $t(b)}
checkLocal {set rows [list [list 1 2] [list 3 4]]; foreach row $rows {set row [lreplace $row 0 0]}; list $rows $row}
checkLocal {set a [list 1 2]; set b [lrange $a 0 end]; lappend b 3; lset a 0 0; list $a $b}
checkLocal {set a [list 1 2]; trace add variable a write {error no;#}; catch {set a [lreplace $a 0 0]}; set a}
check {apply {{a} {set a [lreplace $a 0 0]; list $a [lindex [info level 0] end]}} [list 1 2]}
checkLocal {set a "1   2"; llength $a; set a [lrange $a 0 end]}
checkLocal {set a [lrepeat 70 x]; set b [linsert $a 69 y]; set c $a; lappend c z; lmap l [list $a $b $c] {lrange $l 68 end}}
