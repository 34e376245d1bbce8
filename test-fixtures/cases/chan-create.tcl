source ../channels.tcl

# A file in a variable, which logs its calls.
proc memory {method channel args} {
    global log data at
    lappend log [list $method {*}$args]
    switch $method {
        initialize { return {initialize finalize watch read write seek blocking configure cget cgetall} }
        read {
            set piece [string range $data $at [expr {$at + [lindex $args 0] - 1}]]
            incr at [string length $piece]
            return $piece
        }
        write { append data [lindex $args 0]; return [string length [lindex $args 0]] }
        seek { return [expr {[lindex $args 1] eq "start" ? [set at [lindex $args 0]] : $at}] }
        cget { return blue }
        cgetall { return {-colour blue} }
    }
}
proc logged {script} {
    set ::log {}
    show "[uplevel 1 $script] $::log"
}
set data ""
set at 0
check {logged {set channel [chan create {read write} memory]}}
check {logged {puts $channel caf\u00e9; flush $channel}}
check {logged {gets $channel}}
check {logged {seek $channel 1; tell $channel}}
check {logged {fconfigure $channel -blocking 0 -colour red; list [fconfigure $channel -colour] [fconfigure $channel]}}
checkCode {chan postevent $channel read}
check {logged {fileevent $channel readable {lappend ::log event}; chan postevent $channel read}}
check {logged {close $channel}}

proc faulty {fault method channel args} {
    if {$method eq "initialize"} { return {initialize finalize watch read write} }
    if {$method in {read write}} { eval $fault }
}
foreach fault {{error boom {} {MY CODE}} {return -code break} {error EAGAIN} {error -2} {string repeat x 5000}} {
    set channel [chan create read [list faulty $fault]]
    checkCode "read \$channel ;# $fault"
    close $channel
}
foreach fault {{return 0} {return 99} {return many}} {
    set channel [chan create write [list faulty $fault]]
    check "puts \$channel text; flush \$channel ;# $fault"
    close $channel
}
proc offering {methods args} { return $methods }
foreach methods {{} {initialize finalize watch} {initialize finalize watch read cget} {fly} "\{"} {
    check [list chan create read [list offering $methods]]
}
checkCode {chan create {} memory}
checkCode {chan create sideways memory}
checkCode {chan postevent stdin read}
