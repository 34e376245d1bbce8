source ../channels.tcl

proc accept {channel address port} {
    set ::peer [list $address $port]
    fconfigure $channel -blocking 0 -translation binary
    fileevent $channel readable [list echo $channel]
}
proc echo {channel} {
    puts -nonewline $channel [read $channel]
    flush $channel
    if {[eof $channel]} { close $channel }
}
proc readAll {channel} {
    fconfigure $channel -blocking 0
    fileevent $channel readable {set readable 1}
    while {![eof $channel]} {
        vwait ::readable
        append text [read $channel]
    }
    close $channel
    return $text
}
set server [socket -server accept -myaddr 127.0.0.1 0]
set port [lindex [fconfigure $server -sockname] 2]

set client [socket 127.0.0.1 $port]
check {list [fconfigure $client -translation] [expr {[lindex [fconfigure $client -peername] 2] == $port}]}
check {vwait peer; expr {$peer eq [lreplace [fconfigure $client -sockname] 1 1]}}
check {puts $client hello; close $client write; fconfigure $client -translation binary; show [readAll $client]}

# Connecting in the background, and more data than the OS buffers.
check {
    set client [socket -async 127.0.0.1 $port]
    fileevent $client writable {set connected 1}
    vwait connected
    fileevent $client writable {}
    list [fconfigure $client -error] [fconfigure $client -connecting]
}
check {
    fconfigure $client -blocking 0
    puts -nonewline $client [string repeat 0123456789 500000]
    close $client write
    expr {[readAll $client] eq [string repeat 0123456789 500000]}
}

checkCode {socket -server accept -myaddr 127.0.0.1 $port}
checkCode {fconfigure $server -peername}
checkCode {fconfigure $server -colour}
close $server
checkCode {socket 127.0.0.1 $port}
check {
    set client [socket -async 127.0.0.1 $port]
    fileevent $client writable {set connected 1}
    vwait connected
    list [fconfigure $client -error] [fconfigure $client -error] [close $client]
}
foreach words {{} -server {-fast a b} {-server accept -async 0} {-server accept -myport 1 0} {127.0.0.1 70000}} {
    checkCode "socket $words"
}
