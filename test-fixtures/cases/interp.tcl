source ../check.tcl

# Children
checkCode {list [interp create a] [interp create {a b}] [interp create] [lsort [interp children]] [interp slaves a]}
checkCode {interp create a}
checkCode {interp create {none b}}
checkCode {lmap path {{} a {a b} {a c}} {interp exists $path}}
checkCode {a eval set x 1; list [interp eval a {incr x}] [info exists x]}
checkCode {rename interp0 {}; interp exists interp0}
checkCode {interp delete {}}
checkCode {a nosuch}
checkCode {a eval}
checkCode {interp eval a}
checkCode {lmap script {break {return x} {return -level 2 x} {return -code 5 x}} {catch {a eval $script}}}
checkTrace {a eval {error oops {} {MY CODE}}}
checkCode {a eval {list $errorCode $errorInfo}}

# Aliases
checkCode {proc add {first second} {expr {$first + $second}}; list [a alias plus add 10] [a eval plus 1] [a alias plus] [interp target a plus]}
checkCode {a eval plus}
checkCode {interp alias {} size {} string length; size}
checkTrace {interp alias a fail {} error oops; a eval fail}
checkCode {interp alias {} pause {} yield; list [coroutine waiter apply {{} {pause 1; return 2}}] [waiter]}
checkCode {interp alias {} local {} set here; apply {{} {local 1; return $here}}}
checkCode {interp alias {} late {} target; proc target {} {return 1}; late; proc target {} {return 2}; late}
checkCode {interp alias {} one {} two; interp alias {} two {} one}
checkCode {interp alias {} three {} one; rename three two}
checkCode {a eval {rename plus moved}; list [a alias plus list] [lsort [a aliases]]}
checkCode {a alias plus {}; a eval {list [info commands moved] [info commands plus]}}
checkCode {a alias none {}}
checkCode {interp alias {} inner {a b} list; interp delete {a b}; info commands inner}
checkTrace {interp create d; d alias leave interp delete d; d eval {leave; set x 1}}

# Hidden commands
checkCode {a hide list; list [a hidden] [a invokehidden list 1 2] [catch {a eval list}]}
checkCode {a expose list enumerate; a eval {enumerate 1 2}}
checkCode {a hide set; a invokehidden -namespace n set v 1; a invokehidden -global set w 2; a expose set; a eval {enumerate $n::v $w}}
checkCode {a hide none}
checkCode {a hide enumerate n::list}
checkCode {a expose none}
checkCode {a invokehidden none}

# Safe interpreters
checkCode {interp create -safe s; lsort [s hidden]}
checkCode {s eval {list [interp issafe] [interp issafe [interp create]] [lsort [info globals]] [info procs] [chan names]}}
checkCode {s eval {open /dev/null}}
checkCode {s eval {tcl::file::exists /}}
checkCode {s eval {interp invokehidden {} exit}}
checkCode {s eval {interp expose {} exec}}
checkCode {s eval {interp marktrusted {}}}
checkCode {s eval {interp recursionlimit {} 5}}
checkCode {lassign [chan pipe] reader writer; interp transfer {} $writer s; s eval [list puts $writer shared]; interp delete s; read $reader}
checkCode {expr {$writer in [chan names]}}

# Settings
checkCode {list [a recursionlimit] [a recursionlimit 20] [a eval {interp recursionlimit [interp create]}]}
checkCode {a eval {proc down {} {down}; down}}
checkCode {a recursionlimit 0}
checkCode {list [a debug] [a debug -frame 1] [a debug -frame 0] [a bgerror]}
checkCode {a alias report lappend reports; a bgerror report; a eval {after 0 {error late}; update}; lindex $reports 0}
checkCode {a bgerror {}}

# The outermost command of an interpreter takes a return, and nothing takes another code there.
set idle [interp create]
foreach command {{return value} break {return -code 7} {return -level 2} {return -code error failed}} {
    interp alias {} outermost $idle {*}$command
    checkCode outermost
}
check {$idle hide yield; $idle eval {list [coroutine hidden interp invokehidden {} yield first] [hidden second]}}
interp delete $idle

# An alias of a procedure that does nothing
proc nothing {args} {}
interp alias {} quiet {} nothing tag
check {quiet 1 2}
check {trace add execution nothing enter {lappend ::entered}; quiet 3; set entered}
check {proc nothing {first second args} {}; quiet}
