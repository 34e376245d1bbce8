source ../check.tcl

proc log {args} {lappend ::log $args}
proc logged {} {set all $::log; set ::log {}; join $all \n}
proc fresh {{body {return <$a>}}} {proc subject {{a 0}} $body}
set log {}

check {fresh; trace add command subject {rename delete} log; rename subject moved; rename moved {}; logged}
check {fresh; trace add command subject delete log; fresh; list [logged] [trace info command subject]}
check {namespace eval space {proc inner {} {}; trace add command inner delete log}; namespace delete space; logged}
check {fresh; trace add command subject delete {log [subject 1]}; rename subject {}; logged}
check {fresh; trace add command subject rename {error ignored}; rename subject moved; rename moved {}}
check {fresh; trace add command subject rename {rename moved {} ;#}; rename subject moved; info commands moved}
check {fresh; trace add command subject delete log; trace remove command subject delete log; fresh; logged}
check {coroutine once yield; trace add command once delete log; once; logged}
checkCode {trace add command missing delete log}
checkCode {trace add command subject enter log}

check {fresh; trace add execution subject {enter leave} log; subject [list a b]; logged}
check {fresh; foreach tag {1 2} {trace add execution subject enter [list log $tag]}; subject; logged}
check {fresh {error failed}; trace add execution subject leave log; catch subject; logged}
check {fresh {return -code break}; trace add execution subject leave log; catch subject; logged}
check {fresh {if {$a < 2} {subject [incr a]}}; trace add execution subject enter log; subject; logged}
check {fresh; trace add execution subject enter {log [subject inner]}; subject outer; logged}
check {fresh; trace add execution subject enter log; rename subject moved; moved; rename moved {}; logged}
check {fresh; trace add execution subject enter {fresh {return new} ;#}; subject}
check {fresh; trace add execution subject enter {rename subject {} ;#}; subject}
checkTrace {fresh; trace add execution subject enter {error refused ;#}; subject}
checkTrace {fresh; trace add execution subject leave {error refused ;#}; subject}
check {fresh; trace add execution subject {leave enter} log; trace info execution subject}
check {fresh; interp alias {} other {} subject 5; trace add execution subject enter log; other; logged}
check {
    namespace eval kit {proc tool {} {}; namespace export tool; namespace ensemble create}
    namespace import kit::tool
    trace add execution kit::tool enter log
    kit tool
    tool
    logged
}

# Steps
check {fresh {set b [expr {$a + 1}]; if {$b} {incr b}}; trace add execution subject enterstep log; subject; logged}
check {fresh {foreach b {1 2} {list $b}}; trace add execution subject {enterstep leavestep} log; subject; logged}
check {proc helper {} {llength abc}; fresh helper; trace add execution subject enterstep log; subject; helper; logged}
check {fresh {catch {error inner}}; trace add execution subject leavestep log; subject; logged}
check {fresh {list 1; trace remove execution subject enterstep log; list 2}; trace add execution subject enterstep log; subject; logged}
check {fresh {list 1}; trace add execution subject enterstep {error stopped ;#}; subject}
check {
    fresh {yield 1; list 2}
    trace add execution subject {enter leave} log
    coroutine resume subject
    log between
    resume
    logged
}
