source ../check.tcl
namespace import tcl::unsupported::timerate

# The words of a result that do not depend on the speed of the machine.
proc counted {result} { lmap at {1 2 3 5 7} { lindex $result $at } }

check {timerate {error unreached} 10 0}
check {list [counted [timerate {incr rounds} 600000 5]] $rounds}
check {counted [timerate -direct -- {} 0]}
check {counted [timerate break 600000]}
check {counted [timerate continue 600000 3]}
check {lindex [timerate -overhead 1e9 {} 600000 2] 0}
check {lindex [timerate -calibrate {} 1] 1}
check {timerate -calibrate {} 0}
checkCode {timerate {error failed}}
checkCode {timerate {} x}
checkCode {timerate {} 1 2 3}
