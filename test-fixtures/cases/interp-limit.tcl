source ../check.tcl

interp create a
checkCode {list [a limit commands] [a limit time]}
checkCode {a limit commands -value -1}
checkCode {a limit commands -granularity 0}
checkCode {a limit time -milliseconds {}}
checkCode {interp limit a time -seconds 1 -command}
checkCode {a limit time -seconds 2000000000 -milliseconds 1500; a limit time}
checkCode {a limit time -seconds {}; interp limit {} time}

# No catch stops a limit.
a eval {proc spin {} {while 1 {catch {set ::x [string repeat a 2]}}}}
checkCode {a limit commands -value [expr {[a eval info cmdcount] + 100}]; a eval spin}
checkCode {a eval {set x}}
checkCode {a limit commands -value {}; a eval {set x}}

# A handler may raise it.
proc extend {} {
    if {[incr ::calls] < 3} { a limit commands -value [expr {[a limit commands -value] + 50}] }
}
checkCode {a limit commands -command extend -value [expr {[a eval info cmdcount] + 50}]; catch {a eval spin}; set calls}
a limit commands -value {} -command {}

# A time limit ends an empty loop, a sleep and a wait.
proc soon {} {
    set deadline [expr {[clock milliseconds] + 30}]
    a limit time -granularity 1 -seconds [expr {$deadline / 1000}] -milliseconds [expr {$deadline % 1000}]
}
checkCode {soon; a eval {while 1 {}}}
checkCode {soon; a eval {after 600000}}
checkCode {a bgerror list; soon; catch {a eval {vwait never}}}
interp delete a

# Cancelling
interp create b
checkCode {b alias stop interp cancel b; b eval {catch {stop; set x 1} message; set message}}
checkCode {b alias stop interp cancel -unwind b; b eval {catch {stop; set x 1}; set x 2}}
checkCode {b alias stop interp cancel b enough; b eval {stop; while 1 {}}}
checkCode {b eval {catch {interp cancel -unwind}}}
checkCode {b eval {info exists x}}
