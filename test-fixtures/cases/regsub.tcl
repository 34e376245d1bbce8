source ../check.tcl

check {regsub b+ abbcb X}
check {regsub -all b+ abbcb <&>}
check {regsub {(a)(x)?} abc {\0|\1|\2|\3|\\|\&|\q|\\1}}
check {regsub a abc "x\\"}
check {regsub -all {(\w+) (\w+)} "one two three four" {\2 \1}}
check {regsub -all {a|ab} abab -}
check {list [regsub -all a banana o result] $result}
check {list [regsub x banana o result] $result}
check {regsub -all -nocase AN banAna {$1}}
check {regsub -all -expanded {a \s} "a a " x}
# Empty matches
check {regsub -all {b*} abc x}
check {regsub -all {c*} abc x}
check {regsub -all {$} abc x}
check {regsub -all {\y} {ab c} x}
check {regsub -all {} abc x}
check {regsub -all {} abc &x}
check {regsub -all {} {} x}
check {regsub {} {} x}
# Lines and -start
check {regsub -all ^ "a\nb" x}
check {regsub -all -line ^ "a\nb\n" x}
check {regsub -all {^a|\n} "a\nab" x}
check {regsub -all -start 2 a aaaa b}
check {regsub -start end {$} abc x}
check {regsub -start 4 {$} abc x}
# Errors
checkCode {regsub a b}
checkCode {regsub a b c d e}
checkCode {regsub -inline a b c}
checkCode {regsub -start x a b c}
checkCode {regsub {[} a b}
checkCode {array set table {}; regsub a a b table}
