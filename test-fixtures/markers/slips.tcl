proc joined {ready} {
    if{$ready} {puts go} ;#@ diagnostic {if{$ready}} unknown-command {a space must follow "if"}
    #@ fix if {Insert a space} {if {$ready} {puts go}}
}
fconfigure stdout -bufering line ;#@ diagnostic -bufering unknown-option {did you mean "-buffering"}
fconfigure stdout -ofmydriver 1
apply {{first {second 2}} {list $first $second}} 1 2 3 ;#@ diagnostic 3 argument-count {apply lambdaExpr first ?second?}
apply {{first args} {list $first $args}} 1 2 3
lsearch -regexp {a b} {a(} ;#@ diagnostic {{a(}} bad-regexp
lsearch -glob {a b} {a(}
catch joined
if {[clock seconds]} {} else {} ;#@ completion {{} |else} {else elseif}
puts $tk_version

namespace eval timer {
    proc tick {} { ;#@ mark tick tick; rename tick beat tick bare listed
        after 10 [namespace current]::tick ;#@ mark bare tick
        after 10 [list [namespace current]::tick] ;#@ mark listed tick
        after 10 [namespace code {puts later}]
    }
}
puts $nowhere ;#@ diagnostic nowhere unset-variable

proc show {name} {upvar 1 $name table; puts $table()} ;#@ completion {table(|} colour
proc paint {} {set style(colour) red; show style}

proc formula {} {
    set width 1 ;#@ refuse width size {a value that may be evaluated}
    set area {$width * 2}
    expr $area
}
proc letter {} {
    set name Ada ;#@ refuse name person {a value that may be evaluated}
    set template {Dear $name}
    subst $template
}
proc counters {} {
    set hits 0 ;#@ refuse hits visits {a value that may be evaluated}
    foreach name {hits} {upvar 0 $name counter; incr counter}
}
puts $tcl_platform(os) ;#@ completion {(|} {os platform}
