source ../check.tcl

# Runs a body as a coroutine, answers each yield with the next number, and lists all that came out.
proc drain {body} {
    set all [list [coroutine resume apply [list {} $body]]]
    while {[info commands resume] ne ""} {lappend all [resume [incr answer]]}
    return $all
}
proc ask {} {yield asked}
proc inCaller {script} {uplevel 1 $script}
interp alias {} aliased {} yield
namespace ensemble create -command kit -map {ask ask}
proc tcl::mathfunc::asked {} {ask}

foreach body {
    {list [yield a] [yield] [ask]}
    {set cell([yield a]) [yield b]; list "<$cell(1)[yield c]>" $cell([expr {[yield d] - 3}])}
    {[lindex {- list} [yield a]] {*}[yield b] [yield c]}
    {expr {[yield a] + [yield b] * -[yield c] > 0 || [yield d] ? max([yield e], asked()) : 0}}
    {expr [yield a] + {[yield b]}}
    {if {[yield a] > 1} {yield b} elseif {[yield c]} {yield d}}
    {set test {[yield a]}; set body {yield b}; if $test $body}
    {for {yield start} {[yield test] < 5} {yield next} {yield body}}
    {set body {if {[yield a] > 1} break}; while 1 $body}
    {lmap a {x y} b [yield list] {yield $a$b}}
    {foreach cell(1) {x y} {yield $cell(1)}}
    {switch [yield a] {1 {yield b}}}
    {switch -regexp -matchvar parts abc {b {yield $parts}}}
    {dict for {key value} {a 1 b 2} {yield $key}}
    {dict map {key value} {a 1 b 2} {yield $key}}
    {set record {a 0}; dict with record {set a [yield $a]}; dict update record a b {incr b [yield $b]}; set record}
    {list [catch {yield a; error [yield b]} result] $result}
    {try {error [yield a]} on error result {yield <$result>} finally {yield cleanup}}
    {set body {yield a}; try $body on ok {} $body finally $body}
    {subst {a[yield b]c[ask]}}
    {eval {yield a}; eval [list yield b]; eval yield c}
    {set local 1; inCaller {incr local [yield $local]; yield [info level]}; set local}
    {uplevel #0 {yield [info level]; info level}}
    {namespace eval ::space {yield [namespace current]; namespace current}}
    {list [aliased a] [kit ask] [apply {{} {tailcall ask}}]}
    {yield a; tailcall yield b}
    {namespace eval ::lost {namespace unknown ::yield; missing}}
    {set count 0; incr count [yield a]; lappend items [yield b]; append text [yield c]; list $count $items $text}
    {yieldto list a b}
    {yield [info coroutine]; coroutine inner apply {{} {yield [info coroutine]; yield two}}; yield [inner]; inner done}
    {lsort -command {apply {args {yield}}} {1 2}}
    {trace add variable v write {yield ;#}; set v 1}
    {time {yield a}; list}
    {resume}
    {return -code break}
    {return -level 2 early}
    {rename resume {}; list gone [info coroutine]}
} {
    check [list drain $body]
}

check {
    set channel [file tempfile name]
    puts $channel {yield [expr {[info script] ne ""}]; return sourced}
    close $channel
    try {drain {source $::name}} finally {file delete $name}
}
check {coroutine echo apply {{} {while 1 {set got [yieldto return -level 0 [incr n]]; lappend ::all $got}}}; echo; echo a {b c}; set all}
check {coroutine thrower apply {{} {yieldto throw CODE thrown; return alive}}}
check {thrower}
check {
    proc player {other} {yield; while {[incr ::hits] < 5000} {yieldto $other}; return [info coroutine]}
    coroutine ping player pong
    coroutine pong player ping
    ping
}
check {coroutine named apply {{} {yield; yield [info coroutine]}}; rename named moved; moved}
checkCode {moved 1 2}
check {coroutine held apply {{} {trace add variable v unset {set ::ended unset ;#}; try yield finally {set ::ended finally}}}; rename held {}; set ended}
check {coroutine failing apply {{} {yield; error failed}}; list [catch failing why] $why [info commands failing]}
check {namespace eval space {coroutine local apply {{} {yield [info coroutine]}}}}
checkCode {yield}
checkCode {yieldto list}
checkCode {coroutine name}
checkCode {coroutine name missing}
