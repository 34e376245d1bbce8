# The build runs this to fill the code cache. What it uses need not be compiled by V8 when a program first needs it,
# but every start pays for reading it. So it uses what most programs do, in both tiers. It needs no installed Tcl.
set folder [file dirname [file normalize [info script]]]
set auto_path [list [file join $folder packages]]
tcl::tm::path remove {*}[tcl::tm::path list]
tcl::tm::path add $folder
package require plain 1.0
package require scripted

for {set round 0} {$round < 60} {incr round} {
    plain lists $round
    plain strings "item $round"
    plain tables $round
    plain numbers $round
    scripted::control $round
    scripted::objects $round
}
foreach round [lrepeat 60 1] {
    incr total $round
}

set channel [open [info script]]
fconfigure $channel -translation auto
while {[gets $channel line] >= 0 && ![eof $channel]} {
    append text [read $channel 10]
}
close $channel
puts -nonewline ""
flush stdout
catch {package require missing}
