source ../check.tcl

check {lsearch {a b* bc} b?}
check {lsearch -exact {a bc b*} b*}
check {lsearch -regexp -nocase {a BC} ^b}
check {lsearch [list 1 [expr {1 + 1}] 02] 2}
check {lsearch -exact [list [expr {1 + 1}] 02] 02}
check {lsearch -exact -integer {1 0x2} 2}
check {lsearch -exact -real {1 2.0} 2}
check {lsearch -all -inline -not {a b a c} a}
check {lsearch -start end-1 {a b a c} a}
check {lsearch -start 5 -all {a} a}
check {lsearch -inline {a} b}
check {lsearch -sorted {a b b b c} b}
check {lsearch -sorted -decreasing -integer {9 5 1} 1}
check {lsearch -sorted -dictionary {a2 a10} a10}
check {lsearch -bisect {a b b d} c}
check {lsearch -bisect -start 2 {a b c d} a}
check {lsearch -index 1 -subindices {{a b} {c d}} d}
check {lsearch -index end -subindices {{a b} {c d} {e f}} d}
check {lsearch -index 1 -subindices -all -inline {{a b} {c d}} *}

checkCode {lsearch -start {a} b}
checkCode {lsearch -subindices {a} b}
checkCode {lsearch -bisect -all {a} b}
checkCode {lsearch -index 1 {a} b}
checkCode {lsearch -regexp {a} (}
checkCode {lsearch -exact -integer {} x}
