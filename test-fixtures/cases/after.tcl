source ../check.tcl

check {
    after idle {lappend order idle}
    after 0 {lappend order first; after 0 {lappend order nested}; after 20 {lappend order late; set done 1}}
    after 0 lappend order second
    vwait done
    update idletasks
    lsearch -all -inline -not $order idle
}
check {set order {}; after idle {lappend order idle}; after 0 {lappend order timer}; update; set order}
check {set order {}; after idle {lappend order idle}; after 0 {lappend order timer}; update idletasks; set order}
update
check {set timer [after 100000 a b]; set idle [after idle c]; list [after info] [after info $timer] [after info $idle]}
check {after cancel a b; after cancel $idle; after cancel unknown; after info}
check {set start [clock microseconds]; after 15; expr {[clock microseconds] - $start >= 15000}}

# Scripts run at the global level, and vwait waits for a global variable.
proc wait {} {
    set level local
    after 0 {set level [info level]}
    vwait level
    list $level $::level
}
check wait
check {after 0 {set table(key) 1}; vwait table; after 0 {set table(other) 1; after 0 {unset table(key)}}; vwait table(key)}
check {after 0 {after 0 {set inner 1}; vwait inner; set outer 2}; vwait outer; list $inner $outer}
foreach script {
    after {after soon} {after 1.5} {after cancel} {after idle} {after info a b} {after info gone} vwait {vwait level(1)}
    {update now} {update idletasks now}
} {
    checkCode $script
}
