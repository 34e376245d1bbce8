source ../check.tcl

proc assign {name value} {upvar 1 $name link; set link $value}
proc relay {name value} {upvar $name middle; assign middle $value}
check {assign made 1; set made}
check {relay chained 2; set chained}
check {relay cell(key) 3; array get cell}
checkLocal {relay local 4; relay cell(1) 5; list $local [array get cell]}
checkLocal {upvar #0 made link; unset link; set link again; set ::made}
checkLocal {upvar #0 never link; list [info exists link] [info vars] [info locals] [info globals never]}
checkLocal {set a 1; set b 2; foreach name {a b} {upvar 0 $name link; incr link 10}; list $a $b}
checkLocal {upvar 0 first second; upvar 0 third first; set second 1; list $first $third}
checkLocal {upvar 0 whole link; set link(1) 2; array get whole}
checkLocal {set whole(1) 2; upvar 0 whole(1) link; unset link; list [array size whole] [set link 3] [array get whole]}
checkLocal {set whole(1) 2; upvar 0 whole(1) link; unset whole; list [info exists link] [catch {set link 3} why] $why}
checkLocal {set whole(1) 2; upvar 0 whole(1) link; unset whole; set whole(1) 4; set link}
checkLocal {set whole(1) 2; upvar 0 whole(1) link; array unset whole *; set link 5; array get whole}
checkLocal {upvar 0 whole(1) link; set link(2) 3}
checkLocal {set scalar 1; upvar 0 scalar(1) link}
checkLocal {set taken 1; upvar 0 other taken}
checkLocal {upvar 0 same same}
checkLocal {upvar 0 a b; upvar 0 b a}
checkLocal {upvar 0 other cell(1)}
checkLocal {upvar 0 local ::global}
checkLocal {trace add variable traced write list; upvar 0 other traced}
checkLocal {upvar 9 a b}
checkLocal {upvar #9 a b}
checkLocal {upvar word a b}
checkLocal {upvar a}
checkLocal {upvar #0 made a chained b; list $a $b}
check {apply {{} {upvar 1 one; set one named}}; set 1}
checkCode {upvar a b}
check {upvar 0 made alias; set alias both; set made}

# global and variable
checkLocal {global made chained; list $made $chained [info locals] [info vars]}
checkLocal {set made 1; global made}
checkLocal {global made; global made; set made}
checkLocal {global cell(key)}
checkLocal {global ::nowhere::name}
check {global anything; info exists anything}
check {namespace eval space {variable size 1 shape round bare}; lsort [info vars space::*]}
check {list [info exists space::bare] [namespace which -variable space::bare]}
checkLocal {global space::size; incr size}
checkLocal {variable ::space::shape square; list $shape $::space::shape}
check {apply {{} {variable size; variable late 7; incr size $late} space}}
check {namespace eval space {set made leaks; set own stays}; list $made $space::own}
check {namespace eval space {variable made; set made shadows}; list $made $space::made}
check {namespace eval space {unset made; set made visible}; list $made [info exists space::made]}
check {namespace eval space {variable table; array set table {a 1}; variable table 2}}
check {namespace eval space {variable table(a)}}
check {apply {{} {variable size; unset size; set size 3; set ::space::size} space}}
checkLocal {namespace upvar ::space size a table(a) b; list $a $b}
checkLocal {namespace upvar ::nowhere a b}
checkLocal {namespace upvar ::space chained link; info exists link}
check {namespace eval other {upvar #0 ::space::size size; incr size}; set space::size}
checkLocal {namespace upvar ::space size link; namespace delete ::space; list [info exists link] [catch {set link 1} why] $why}
check {set other::size 1}
check {
    set seen {}
    proc count {} {incr ::again::total}
    foreach round {1 2} {namespace eval again {}; lappend seen [count] [count]; namespace delete again}
    set seen
}

# uplevel
proc at {level script} {uplevel $level $script}
checkLocal {set here 1; at 1 {incr here}; set here}
checkLocal {list [at 0 {info level}] [at 1 {info level}] [at #0 {info level}] [at #1 {info level}]}
checkLocal {set here 1; at 1 {at 1 {at 1 {incr here}}}}
checkLocal {at 1 {assign inner 5}; set inner}
checkLocal {at 1 {return early}; return late}
checkLocal {foreach item {1 2} {at 1 break}}
checkLocal {uplevel 0 set joined {{a b}}; set joined}
checkLocal {uplevel {set made}}
checkLocal {uplevel 1}
checkLocal {at 7 list}
checkLocal {at #x list}
checkLocal {at 1.5 list}
check {namespace eval other {list [at 1 {namespace current}] [uplevel 1 {namespace current}]}}
checkTrace {at 1 {
    list
    error inside
}}

# Words that are joined into a script
proc words {args} {list [llength $args] {*}$args}
proc refuse {args} {error refused}
check {list [eval words a 1 [expr {0.5}] [list {b c} {}] "" "d e"] [eval "words x" [list #]] [eval words {a;} words]}
check {apply {{} {uplevel 1 words {$tcl_version} {a  b}}}}
checkTrace {eval refuse 1 [list {a b}]}
checkTrace {apply {{} {uplevel 1 words [list x] {[refuse]}}}}
checkTrace {eval if 1 [list {refuse}]}
checkTrace {eval foreach item 1 [list {refuse}]}
check {set tcl_precision 3; set rounded [eval words [expr {1 / 3.0}]]; set tcl_precision 0; expr {[lindex $rounded 1] * 3}}
