source ../check.tcl

check {namespace eval a::b {list [namespace current] [namespace parent] [namespace parent ::]}}
check {namespace eval a {namespace eval c {}; list [lsort [namespace children]] [namespace children :: a] [namespace children b]}}
check {lmap name {a::b::c ::a a:::b :: a:: {} a:b} {list [namespace qualifiers $name] [namespace tail $name]}}
check {list [namespace exists a::b] [namespace exists b] [namespace eval a::c {namespace exists a}]}
check {namespace eval a list {{x y}} z}
check {namespace eval a {info level 0}}
check {namespace eval a {namespace code {list x}}}
check {namespace eval a {namespace code [namespace code list]}}
check {{*}[namespace eval a {namespace code {list [namespace current]}}] {x y}}
checkCode {namespace inscope nowhere list}
checkCode {namespace children nowhere}
checkCode {namespace delete a nowhere}
checkCode {namespace e}

# Resolution
proc which {} {return global}
proc a::ask {} {which}
check {a::ask}
check {proc a::b::which {} {return path}; namespace eval a {namespace path b}; a::ask}
check {proc a::which {} {return own}; a::ask}
check {rename a::which {}; list [a::ask] [namespace eval a {list [namespace path] [namespace which which]}]}
check {namespace delete a::b; list [a::ask] [namespace eval a {namespace path}]}
check {namespace eval a::c {a::ask}}
check {namespace eval a {namespace unknown {list unknown}; missing 1}}
check {namespace eval a {namespace unknown {}; missing 1}}
check {set shared 1; namespace eval a {list [namespace which -variable shared] [namespace which -variable none]}}
check {namespace eval sums {namespace path ::tcl::mathop; + 1 [* 2 3]}}

# Import
check {namespace eval kit {proc one {} {namespace current}; proc two {} {}; proc hidden {} {}; namespace export one t*; namespace export}}
check {namespace eval user {namespace import ::kit::*; list [lsort [namespace import]] [one] [namespace origin one]}}
check {namespace eval user {namespace export one}; namespace import user::one; list [namespace origin one] [info body one]}
check {proc kit::one {} {return redefined}; one}
check {rename kit::one kit::first; list [one] [namespace origin one]}
check {rename kit::first {}; list [info commands one] [info commands user::*]}
checkCode {proc two {} {}; namespace import kit::two}
check {namespace import -force kit::two; namespace origin two}
check {namespace forget kit::*; list [info commands two] [info commands user::*]}
check {namespace eval kit {namespace export -clear; namespace export}}
checkCode {namespace import nowhere::*}
checkCode {namespace export a::b}
checkCode {namespace origin missing}

# Deletion while in use
check {namespace eval doomed {variable v 1; proc helper {} {return here}; namespace delete ::doomed; list $v [helper] [namespace exists ::doomed]}}
check {namespace eval doomed {proc run {} {namespace delete ::doomed; namespace eval ::doomed {variable v new}; namespace current}}; list [doomed::run] $doomed::v}
check {namespace eval doomed {coroutine waiting yield}; namespace delete doomed; info commands doomed::*}

# Ensembles
namespace eval shape {
    namespace export area angle scale
    namespace ensemble create
    proc area {width {height 1}} {expr {$width * $height}}
    proc angle {} {info level 0}
    proc scale {name} {upvar 1 $name value; incr value $value}
}
check {list [shape area 2 3] [shape ar 2] [shape angle]}
checkLocal {set size 2; shape scale size; set size}
checkCode {shape}
checkCode {shape a}
checkCode {shape ar}
check {namespace eval shape {proc late {} {return late}; namespace export late}; shape late}
check {namespace ensemble configure shape}
check {namespace ensemble configure shape -prefixes 0; shape ar 1}
check {namespace ensemble configure shape -subcommands {area}; shape angle}
check {namespace ensemble create -command mapped -map {double {shape area 2} text string}; list [mapped double 4] [mapped text length abc]}
check {mapped double 1 2}
check {mapped text length}
check {namespace ensemble create -command of -parameters value -map {size llength at lindex}; list [of {a b} size] [of {a b} at 1]}
check {of {a b}}
check {of {a b} size extra}
check {namespace ensemble create -command open_ -map {x y} -unknown {apply {{_ name args} {list list $name}}}; open_ other 1}
check {namespace ensemble configure open_ -unknown {apply {args {}}}; open_ other}
check {namespace ensemble configure open_ -unknown {apply {args {error refused}}}; open_ other}
check {open_ x}
check {
    namespace ensemble configure string -map [dict replace [namespace ensemble configure string -map] twice {::tcl::string::cat x}]
    string twice x
}
check {list [namespace ensemble exists shape] [namespace ensemble exists list] [namespace delete shape] [info commands shape]}
checkCode {namespace ensemble configure list}
checkCode {namespace ensemble create -map {a {}}}

# A map that grows while the ensemble is in use
namespace ensemble create -command ::growing -map {one {::list 1}}
check {set map [namespace ensemble configure growing -map]; list [growing one] [growing o]}
check {dict set map other {::list 2}; dict set map one {::list 3}; namespace ensemble configure growing -map $map; growing one}
check {dict lappend map other 4; list [growing other] [catch {growing o}]}
