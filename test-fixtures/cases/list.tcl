source ../check.tcl

# list
check {list}
check {list a {b c} {} \{ {$x} a\\ #b}
check {list #a "\n" {a"b} {a]b}}

# concat
check {concat}
check {concat { a  b } {} "\tc\n"}
check {concat [list a {b c}] [list #d] [list]}
check {concat "a\\ " b}

# llength
check {llength {a {b c} "d e" f\ g}}
checkCode {llength "a \{"}
checkCode {llength {{a}b}}
checkCode {llength {"a}}

# lrepeat
check {lrepeat 2 a {b c}}
check {lrepeat 0 a}
check {lrepeat 3}
checkCode {lrepeat -1 a}
checkCode {lrepeat x a}
checkCode {lrepeat 1000000000 a b c}

# lreverse
check {lreverse {a {b c}  d}}
check {lreverse { }}

# lassign
check {list [lassign {a b  c} x] $x}
check {list [lassign {a} x y] $x $y}
check {lassign {a  b}}
checkCode {array set table {}; lassign {a} table}

# join
check {join {a {b c} d}}
check {join {a {b c} d} ", "}
check {join [lrepeat 20 x] ""}
check {join {{a  b}} -}
check {join {} -}
