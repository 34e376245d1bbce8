source ../check.tcl
source ../scratch.tcl

inScratchDirectory {
    put open/tool/pkgIndex.tcl {package ifneeded tool 1 [list source [file join $dir tool.tcl]]}
    put open/tool/tool.tcl {package provide tool 1; set origin [file tail [info script]]}
    put open/pkgIndex.tcl {package ifneeded later 3 [list source [file join $dir later.tcl]]}
    put open/later.tcl {package provide later 3}
    put closed/secret.tcl {set secret 1}
    put modules/unit-2.tm {set unit loaded}
    tcl::tm::path add $scratch/modules
    lappend auto_path $scratch/open

    checkCode {safe::interpCreate box -deleteHook {lappend ::deleted}}
    checkCode {box eval {list [package require tool] $origin [package require unit] $unit [tcl_endOfWord {ab cd} 0]}}
    checkCode {string match *$scratch* [box eval {list $auto_path [package ifneeded tool 1] [tcl::tm::path list]}]}
    set token [safe::interpFindInAccessPath box $scratch/open/tool]
    checkCode {box eval [list glob -tails -directory $token t*.tcl]}
    check {box eval [list source $token/none.tcl]}
    checkCode {box eval [list source $token/../../closed/secret.tcl]}
    checkCode {box eval [list source $scratch/closed/secret.tcl]}
    checkCode {box eval [list glob -directory $scratch/closed *]}
    checkCode {box eval {glob *}}
    checkCode {box eval {glob -nocomplain -directory .. *}}
    checkCode {box eval {file exists /}}
    checkCode {box eval {list [file join a b] [file dirname a/b] [file dirname ~] [info nameofexecutable]}}
    checkCode {box eval {encoding system ascii}}
    checkCode {box eval {encoding dirs}}
    checkCode {box eval {load some.so}}
    checkCode {set token [safe::interpAddToAccessPath box $scratch/closed]; box eval [list source $token/secret.tcl]}
    checkCode {safe::interpFindInAccessPath box /no-such-directory}
    checkCode {safe::interpConfigure box -noStatics -nested 1; lmap option {-stat -NESTED -del} {safe::interpConfigure box $option}}
    checkCode {box eval {load {} Tk}}
    checkCode {safe::interpConfigure none}
    checkCode {safe::interpConfigure box -statics 1 -noStatics}
    checkCode {safe::interpConfigure box -accessPath [list [info library] $scratch/closed $scratch/open $scratch/open/tool]; box eval {package require later}}
    checkCode {safe::setLogCmd lappend ::events; box eval exit; list [interp exists box] $deleted $events}
}
