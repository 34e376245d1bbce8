source ../check.tcl

checkCode {set env(CASE_ONE) {a b=c}; exec sh -c {echo "$CASE_ONE"}}
checkCode {append env(CASE_ONE) d; exec sh -c {echo "$CASE_ONE"}}
checkCode {unset env(CASE_ONE); list [info exists env(CASE_ONE)] [exec sh -c {echo "${CASE_ONE-unset}"}]}
check {set env(CASE_ONE)}
checkCode {array set env {CASE_TWO 2 CASE_EMPTY {}}; lsort -stride 2 [array get env CASE_*]}
checkCode {apply {{} {upvar #0 env local; set local(CASE_LINK) 3}}; exec sh -c {echo $CASE_LINK}}
checkCode {encoding system iso8859-1; set env(OTHER_\u00e9) \u00e9; set same [expr {[array get env OTHER_*] eq "OTHER_\u00e9 \u00e9"}]; encoding system utf-8; set same}

# All interpreters share it.
checkCode {interp create child; child eval {set env(CASE_CHILD) 4; unset env(CASE_TWO)}; lsort [array names env CASE_*]}
checkCode {set env(CASE_CHILD) 5; child eval {set env(CASE_CHILD)}}
checkCode {child eval {unset env}; interp delete child; set env(CASE_CHILD)}
checkCode {set env(TCLLIBPATH) {/one {/two words}}; lrange [[interp create] eval {set auto_path}] 0 1}
checkCode {[interp create -safe] eval {info exists env}}
