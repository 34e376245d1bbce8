source ../check.tcl
namespace import tcl::unsupported::timerate

check {set rounds 0; list [lmap index {1 2 3 5 7} {lindex [set report [timerate {incr rounds} 1000000 5]] $index}] $rounds}
check {lindex [timerate break 1000000] 2}
check {lindex [timerate -direct continue 1000000 3] 2}
check {lindex [timerate {} 0] 2}
check {timerate {} 5 0}
check {lindex [timerate -overhead 1e12 {} 1000000 2] 0}
check {lindex [timerate -calibrate {} 1] 1}
check {timerate -calibrate {} 0}
check {timerate {error failed}}
checkCode {timerate}
checkCode {timerate {} 1 2 3}
check {timerate {} soon}
