source ../check.tcl

# With no handler, the trace goes to stderr.
after 0 {error "nobody listens"}
after 0 break
update

proc bgerror {message} { lappend ::seen $message $::errorCode $::errorInfo }
check {set seen {}; after 0 {error one {} {MY CODE}}; after 0 {error two}; update; set seen}

proc bgerror {message} { lappend ::seen $message; return -code break }
check {set seen {}; after 0 {error one}; after 0 {error "never seen"}; update; set seen}

proc bgerror {message} { error "handler failed" }
after 0 {error original}
update

proc handler {tag message options} { lappend ::seen $tag $message [dict get $options -code] }
check {interp bgerror {}}
check {set seen {}; interp bgerror {} {handler mine}; after 0 {error one}; after 0 continue; update; set seen}
