source ../check.tcl

check {append fresh a b c}
check {append fresh}
check {append table(key) 1 2}
checkCode {append missing}
checkCode {append table x}

check {lappend items}
check {lappend items a {b c}}
check {set items "a  b"; lappend items}
check {set items "a  b"; lappend items #c}
checkCode {set items "\{"; lappend items}
checkCode {set items "\{"; lappend items a}
checkCode {lappend table x}

# A long text is kept in pages, and read between appends.
proc grow {} {
    set text ""
    for {set i 0} {$i < 1500} {incr i} {
        append text é$i,
        if {$i % 250 == 0} { lappend seen [string length $text] [string index $text end-1] [string range $text 1020 1030] }
    }
    list $seen [string range $text 2040 2060] [string length [string range $text 1 end]] [string first 1499 $text]
}
check {grow}

proc note {name key operation} { lappend ::operations $operation }
proc tracesOf {script} {
    set ::operations {}
    apply [list {} "set x 1; trace add variable x {read write} note; $script"]
    return $::operations
}
check {tracesOf {append x}}
check {tracesOf {append x a b}}
check {tracesOf {lappend x}}
check {tracesOf {lappend x a}}
check {tracesOf {lappend x a b}}
check {tracesOf {[list lappend] x a}}
check {tracesOf {lset x 0 a}}
check {apply {{} { set ::operations {}; trace add variable x read note; lappend x(key) a b; set ::operations }}}
