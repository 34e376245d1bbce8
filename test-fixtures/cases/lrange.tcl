source ../check.tcl

check {lrange {a  b c} 0 end}
check {lrange {a b c} -5 1}
check {lrange {a b c} 2 1}
check {lrange [list a b c d] 1 end-1}
checkCode {lrange {a b} x 1}

check {lreplace {a b c} 1 1}
check {lreplace {a b c} 1 end x y z}
check {lreplace {a b c} end 0 x}
check {lreplace {a b c} -3 -2 x}
check {lreplace {a b} 5 6 x}
check {lreplace [list a b c] 0 0 x y}
check {lreplace {a  b} 1 0}

check {linsert {a b} 0 x y}
check {linsert {a b} end x}
check {linsert {a b} end-1 x}
check {linsert {a b} 9 x}
check {linsert [list a b] -9 x}
checkCode {linsert {a b}}
