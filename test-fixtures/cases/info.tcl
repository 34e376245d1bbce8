source ../check.tcl

proc sample {a {b {x y}} args} {return body}
check {list [info args sample] [info body sample] [info default sample b value] $value [info default sample a value] $value}
checkCode {info args list}
checkCode {info default sample c value}
check {namespace eval space {proc inner {} {}; variable v 1}; list [info procs space::*] [info commands ::space::i*] [info vars space::*]}
check {namespace eval space {list [info procs] [info commands samp*] [info procs samp*]}}
check {lsort [info functions *i*]}
check {lmap script {{a b} "a \{" {a "b} {a [b} "a \\\n" {a {b}c} "# \{" {$a(b}} {info complete $script}}
check {apply {{z y} {set x 1; global value; set [list w] 2; set v 1; unset v; list [info locals] [info vars] [info locals {[xy]}]}} 1 2}
check {list [info locals] [info globals valu*] [info tclversion] [info script] [info coroutine]}

proc levels {args} {set args changed; list [info level] [info level 0] [info level -1] [info level 1]}
check {apply {a {levels 1 {2 3}}} x}
check {namespace eval space {levels}}
checkCode {info level 0}
checkCode {info level 5}
checkCode {info level word}

# Where a command stands, with the file's name alone.
proc caller {{level -1}} {
    set frame [info frame $level]
    if {[dict exists $frame file]} {dict set frame file [file tail [dict get $frame file]]}
    return $frame
}
proc inBody {} {
    foreach a {1} {
        if 1 {
            return [caller]
        }
    }
}
proc inArm {} {
    switch a {
        b {}
        a {list \
            [caller]}
    }
}
proc twoUp {} {caller -2}
proc byUplevel {script} {uplevel 1 $script}
proc evaluated {} {eval {
    caller
}}
proc computed {} {set script "\ncaller"; eval $script}
proc listed {} {eval [list caller]}
puts [caller]
puts [inBody]
puts [inArm]
puts [twoUp]
puts [evaluated]
puts [computed]
puts [listed]
puts [byUplevel {
    caller
}]
puts [namespace eval space {
    caller
}]
puts [apply {{} {
    caller
}}]
puts [coroutine resume inBody]
puts [list [info frame] [apply {{} {info frame}}] [eval {info frame}]]
checkCode {info frame 99}

# The first entry of an error stack names an instruction of tclsh, and so is left out.
proc stackOf {script} {catch {uplevel #0 $script} _ options; lrange [dict get $options -errorstack] 2 end}
proc inner {a} {error failed}
proc outer {a} {inner [incr a]}
proc above {} {uplevel 1 {inner 1}}
check {stackOf {outer 1}}
check {stackOf {apply {{} above}}}
check {stackOf {namespace eval space {outer 1}}}
check {stackOf {apply {{} {eval {foreach a {1} {outer 1}}}}}}
check {catch {outer 5}; lrange [info errorstack] 2 end}

check {set before [info cmdcount]; sample 1; expr {[info cmdcount] > $before}}

# What programs read from a value's description.
proc described {value} {
    set pattern {^value is a (.*) with a refcount of \d+, object pointer at .*, (no string.*|string rep.*)$}
    lrange [regexp -inline $pattern [tcl::unsupported::representation $value]] 1 end
}
check {list [described [list a [pid]]] [described [dict create a [pid]]] [described [expr {[pid] / 3.0}]]}
check {lmap value [list [llength [list [pid]]] [expr {[pid] << 70}]] {lindex [described $value] 0}}
check {described [string cat "some text that is long: " [pid]]}
