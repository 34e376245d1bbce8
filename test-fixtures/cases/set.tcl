source ../check.tcl

check {set fresh 5}
check {set fresh}
checkCode {set missing}
checkCode {set}
checkCode {set a b c}
check {set {odd name} 1; set {} 2; list ${odd name} ${}}
check {set table(a\ b) 1; set {table(c)d)} 2; set (bare) 3; list [lsort [array names table]] $(bare)}
check {set open( 1; set close) 2; list ${open(} ${close)} [array exists open]}
check {set keys(1) a; set keys(01) b; set keys(1.0) c; set keys(-0) d; list $keys([expr {1}]) [array size keys]}
checkCode {set table}
checkCode {set table 1}
checkCode {set table(none)}
checkCode {set fresh(key)}
checkCode {set fresh(key) 1}
checkCode {set ::nowhere::name 1}
checkCode {set ::nowhere::name}
check {namespace eval outer {}; set outer::name 1; set ::outer:::name}
check {set spelled 0x10; expr {$spelled + 1}; set spelled}
checkLocal {set name local; set $name 3; set local}
checkLocal {set name cell(1); set $name 3; array get cell}
checkLocal {set cell(1) 2; set cell}
checkLocal {set scalar 1; set scalar(1) 2}
checkLocal {set fresh}
checkLocal {set i 0; set cell([incr i]) [incr i]; array get cell}

# unset
check {set gone 1; unset gone; info exists gone}
checkCode {unset gone}
checkCode {unset table(none)}
checkCode {unset fresh(key)}
check {unset}
check {unset -nocomplain gone table(none) fresh(key) ::nowhere::name}
check {set -nocomplain 1; unset -- -nocomplain; info exists -nocomplain}
check {set first 1; set last 2; list [catch {unset first gone last}] [info exists first] [info exists last]}
check {set only(1) 1; unset only(1); list [array exists only] [info exists only]}
check {unset only; set only scalar}
checkLocal {set value 1; unset value; set value(1) 2; unset value; append value text}

# incr
check {incr counter}
check {incr counter -5}
check {incr counts(word); incr counts(word) 0x10}
check {set padded " 7 "; incr padded}
check {set octal 010; incr octal}
check {set edge 9007199254740991; list [incr edge] [incr edge] [incr edge -2]}
check {set edge 9223372036854775807; list [incr edge] [incr edge -1]}
check {set edge -9007199254740991; incr edge -9007199254740991}
checkTrace {set word text; incr word}
checkTrace {incr counter 1.5}
checkCode {set empty {}; incr empty}
check {set bad 08; incr bad}
check {incr table}
check {incr fresh(key)}
check {list [catch {incr untouched x}] [info exists untouched]}
checkCode {incr}
checkLocal {set total 1; incr total [incr total]}
checkLocal {set total 1; incr total [unset total; format 4]}
