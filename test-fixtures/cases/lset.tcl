source ../check.tcl

check {set x {a {b c}}; lset x 0 z}
check {set x {a {b c}}; lset x 1 end z}
check {set x {a {b c}}; lset x {1 0} z}
check {set x {a {b c}}; lset x end+1 z}
check {set x {a {b c}}; lset x 2 0 z}
check {set x "\{"; lset x {} z}
check {set x a; lset x z}
checkCode {set x {a b}; lset x 3 z}
checkCode {set x {a b}; lset x -1 z}
checkCode {set x {a b}; lset x one z}
checkCode {lset missing 0 z}
checkCode {lset x}

# A failure changes nothing, not even the spacing.
check {set x {a  {b  c}}; catch {lset x 1 5 z}; set x}
