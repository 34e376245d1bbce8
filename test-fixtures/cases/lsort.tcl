source ../check.tcl

check {lsort {b B a 10 9 {}}}
check {lsort -nocase {b _ B a}}
check {lsort -decreasing -nocase {a b A B}}
check {lsort -dictionary {a01 a1 A1 a001 b B a1b a01a _ Z é É 0 00 -1 a10 a9 {}}}
check {lsort -integer {10 0x2 -3 010 9007199254740993 9007199254740992}}
check {lsort -real {1e1 2 -Inf .5}}
check {lsort -unique -indices {a b a}}
check {lsort -unique -nocase {a b A B}}
check {lsort -index end {{a 2} {b c 1}}}
check {lsort -index {1 0} -integer {{a {10 x}} {b {9 y}}}}
check {lsort -stride 2 -index 1 {a z b y}}
check {lsort -stride 2 -indices {c d a b}}
for {set i 0} {$i < 40} {incr i} { lappend numbers [expr {$i * 37 % 23 - 9}] }
check {lsort -integer $numbers}
check {lsort -integer -decreasing $numbers}
check {lsort $numbers}
check {lmap text [lsort [list \0 \1 \x7f \x80 a]] { scan $text %c }}
check {lmap text [lsort -nocase [list \0 \1 \x7f \x80 a]] { scan $text %c }}

proc compare {left right} { lappend ::pairs $left$right; string compare $left $right }
check {list [lsort -command compare {e c g a f b d}] $pairs}
checkTrace {lsort -command {apply {{a b} {error failed}}} {a b}}
checkCode {lsort -command list {a b}}
checkCode {lsort -command "\{" {}}

checkCode {lsort -in {}}
checkCode {lsort -index {a}}
checkCode {lsort -stride 1 {}}
checkCode {lsort -stride 2 {a}}
checkCode {lsort -stride 2 -index 2 {a b}}
checkTrace {lsort -index {0 end+1} {a b}}
checkCode {lsort -index end-1 {a b}}
checkCode {lsort -integer {1 a}}
checkCode {lsort -real {1 NaN}}
checkCode {lsort -integer -index 0 [list a \{]}
