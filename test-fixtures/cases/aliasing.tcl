source ../check.tcl

# A value that is in use somewhere must not change when a variable that holds it is updated in place.
proc same {value} {return $value}
proc all {args} {return $args}
proc grow {items} {lappend items more}
proc growCallers {items name} {upvar 1 $name original; lappend original more; return $items}

foreach script {
    {list [grow $l] $l}
    {list [growCallers $l l] $l}
    {list $l [lappend l c] $l [lset l 0 z]}
    {set copy [same $l]; lappend l c; list $copy $l}
    {set copy [all $l]; lappend l c; list $copy $l}
    {set copy [all {*}$l]; lset l 0 0 z; list $copy $l}
    {apply {args {lset args 0 0 0 z; list $args [info level 0]}} $l}
    {apply {args {set ::kept $args}} $l; lappend l c; set ::kept}
    {apply {args {set ::kept [lrange $args 0 end]}} $l; lappend l c; set ::kept}
    {catch {apply {args {error $args}} $l} kept; lappend l c; set kept}
    {apply {items {lappend items c; info level 0}} [lrange $l 0 end]}
    {proc fallback {{items {a}}} {lappend items b}; fallback; fallback}
    {foreach round {1 2} {set literal {{a} b}; lset literal 0 end+1 $round}; set literal}
    {foreach item $l {lappend l $item}; set l}
    {foreach item [lindex $l 0] {lset l 0 1 z; lappend seen $item}; set seen}
    {foreach item $l {lappend item z}; set l}
    {lmap round {1 2} {lappend l $round}}
    {dict for {key value} $d {dict set d new$key 1; dict lappend d q z; lappend seen $value}; set seen}
    {dict map {key value} {a 1 b 2} {lappend l $key}}
    {try {set l} finally {lappend l c}}
    {try {return $l} finally {lappend l c}}
    {try {set l} on ok kept {lappend l c; set kept}}
    {catch {error $l} kept; lappend l c; set kept}
    {catch {throw $l failed}; lappend l c; set ::errorCode}
    {catch {return -custom $l} _ options; lappend l c; dict get $options -custom}
    {dict with d {set q changed; set d}}
    {dict with d {set q changed; return $d}}
    {dict update d q value {set value changed; set d}}
    {dict update d q value {lappend value z; set seen $d}; list $seen $d}
    {lappend l $l}
    {lappend l $l $l}
    {lset l 0 $l}
    {lset l 0 0 [lindex $l 0]}
    {dict set d p x $d}
    {dict set d p x [dict get $d p]}
    {dict lappend d q [dict get $d q]}
    {set row [lindex $l 0]; lset l 0 0 z; list $row $l}
    {set grid [lrepeat 2 [list 0 0]]; lset grid 0 0 1; set grid}
    {set copy $l; lset copy 0 0 z; list $copy $l}
    {set copy [concat $l]; lset copy 0 0 z; list $copy $l}
    {set copy [lsort $l]; lset copy 0 0 z; list $copy $l}
    {set copy $d; dict set copy p x z; list $copy $d}
    {set copy [dict values $d]; dict set d p x z; set copy}
    {set copy [lindex $d 1]; dict set d p x z; list $copy [lindex $d 1]}
    {array set cell $d; dict set d p x z; lappend cell(q) z; list $cell(p) $d}
    {set cell(1) $l; set copy [array get cell]; lappend cell(1) c; list $copy $l}
    {lassign $l l other; lappend l c; list $l $other}
    {expr {$l eq [lappend l c]}}
    {string cat $l[lappend l c]}
    {switch -- $l [lappend l c] {list changed} default {list kept}}
    {set script [list lappend script x]; eval $script; eval $script}
    {set text [string repeat a 2000]; append text b; set copy $text; append text c; string range $copy end-1 end}
    {set ::shared $l; unset l; apply {{} {trace add variable v unset {lappend ::shared c ;#}; return $::shared}}}
    {trace add variable other read {lappend l c ;#}; set other 1; list $l $other}
    {trace add variable other read {lappend l c ;#}; set other 1; string cat "$l $other"}
    {coroutine resume apply {items {while 1 {yield [lappend items c]}}} $l; list [resume] [resume] $l}
    {interp alias {} bound {} list $l; lappend l c; bound}
    {proc body {} [set script [list list a]]; lappend script b; body}
    {lsort -command {apply {{a b} {uplevel 1 {lappend l c}; string compare $a $b}}} $l}
} {
    checkLocal "set l \[list \[list 1 2\] b\]; set d \[dict create p \[dict create x 1\] q \[list 2\]\]\n$script"
}
