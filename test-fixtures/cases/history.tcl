source ../check.tcl

checkCode {history add {set a 1}; history add "set b {\n2}\n"; history add { }; history add {incr a}; history}
checkCode {list [history nextid] [history event] [history event 1] [history event 0] [history event set] [history event *a*]}
checkCode {history add {set a 5} exec}
checkCode {history add history; history redo 3}
checkCode {history change {set c 1} 1; history info 2}
checkCode {history keep 2; list [history keep] [history]}
checkCode {history event 1}
checkCode {history event 99}
checkCode {history event none}
checkCode {history redo 0}
checkCode {history keep many}
checkCode {history add a b}
checkCode {history add}
checkCode {history forget}
checkCode {history clear; list [history] [history nextid] [history keep]}
