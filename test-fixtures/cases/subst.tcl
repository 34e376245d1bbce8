source ../check.tcl

set name world
set cell(key) value
set index key
check {subst {hello $name ${name}s $cell($index) [string length $name] \t\x41\u00e9}}
check {subst {{$name} "$name" $ a$ ]}}
check {subst -nobackslashes {\t $name \$name}}
check {subst -nocommands {[list $name] $cell([list key])}}
check {subst -novariables {$name [list $name]}}
check {subst -nob -noc -nov {\t $name [list]}}
check {subst "a\\\n    b"}
check {subst {a[break]b}}
check {subst {a[continue]b}}
check {subst {a[return c]b}}
check {subst {a[return -level 0 -code 7 c]b}}
check {subst {a$cell([break])b}}
check {subst {a[]b[list 1; list 2]}}
check {set count 0; subst {$count[incr count]$count}}
check {subst {a[error failed]b}}
check {subst {$missing}}
check {set ran 0; list [catch {subst {[incr ran] [list}} why] $why $ran}
check {subst {$cell(key}}
check {subst "\$\173name"}
checkLocal {set local 1; foreach n {1 2} {lappend all [subst {$local$n[break]}]}; set all}
checkCode {subst}
checkCode {subst -bad text}

check {eval list a {b c} { } {{d e}}}
check {eval [list list {$name} {[a]}] {$name}}
check {eval {}}
check {set words [list list a {;} list b]; eval $words}
check {set words "list a; list b"; llength $words; eval $words}
check {set words "list a\nlist b"; lappend words c; eval $words}
check {eval [list # a]}
checkCode {eval}
