source ../check.tcl

set nested {a {b {c d}} e}
check {lindex $nested 0}
check {lindex $nested end}
check {lindex $nested end-1}
check {lindex $nested 3-2}
check {lindex $nested -1+1}
check {lindex $nested 0x2}
check {lindex $nested -1}
check {lindex $nested 3}
check {lindex $nested 1 1 0}
check {lindex $nested {1 end end}}
check {lindex $nested [list 1 0]}
check {lindex $nested {}}
check {lindex "\{"}
check {lindex $nested end-010}
check {lindex $nested end--1}
check {lindex $nested 4294967295+1}
checkCode {lindex $nested 5 x}
checkCode {lindex $nested 08}
checkCode {lindex $nested end-}
checkCode {lindex $nested 1-}
checkCode {lindex $nested "\{"}
checkCode {lindex "\{" x}

# Looking into an element leaves its text as it is.
check {set rows [list "a  b" c]; list [lindex $rows 0 1] $rows}
