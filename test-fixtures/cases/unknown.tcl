source ../check.tcl
source ../scratch.tcl

inScratchDirectory {
    checkTrace {no-such-command a b}
    checkCode {list [info args unknown] [info procs unknown]}
    checkCode {lmap {name namespace} {a :: a ::n ::a ::n a::b :: a::b ::n :::a::::b ::n} {auto_qualify $name $namespace}}

    put lib/tools.tcl {
        proc greet {name} {return "hello $name from level [info level]"}
        proc fail {} {error oops}
        proc pause {} {yield paused; return resumed}
        namespace eval shapes {
            namespace export *
            proc area {} {return 6}
        }
    }
    put lib/sub/other.tcl {namespace eval other {namespace export o*; proc one {} {return 1}}}
    checkCode {auto_mkindex lib *.tcl sub/*.tcl; regexp -all -inline -line {^set .*} [get lib/tclIndex]}
    checkCode {lappend auto_path $scratch/lib; set errorCode KEPT; list [greet you] $errorCode}
    checkCode {rename greet {}; greet}
    checkTrace {rename fail {}; fail}
    checkCode {rename pause {}; list [coroutine waiter pause] [waiter]}
    checkCode {namespace delete shapes; namespace eval shapes area}
    checkCode {namespace eval user {namespace import ::other::*; one}}
    checkCode {list [auto_load greet] [auto_load no-such-command]}
    checkCode {auto_reset; list [info commands greet] [greet again]}
    checkCode {rename greet {}; set auto_noload 1; greet}
    checkCode {unset auto_noload; set auto_index(circle) circle; circle}
    checkCode {auto_mkindex_old lib; regexp -all -inline -line {^set .*} [get lib/tclIndex]}

    # A name is auto-loaded from the namespace in which it was looked up.
    foreach name {::lazy::listed ::lazy::tailCalled ::lazy::aliased aliased} {
        set auto_index($name) [list proc $name {} [list return $name]]
    }
    namespace eval lazy {
        namespace ensemble create -subcommands listed
        proc leave {} {tailcall tailCalled}
    }
    interp alias {} shortCut {} aliased
    checkCode {list [lazy listed] [lazy::leave] [namespace eval lazy shortCut]}

    # Programs wrap it.
    rename unknown originalUnknown
    proc unknown {args} {
        lappend ::seen [lindex $args 0]
        uplevel 1 [list originalUnknown {*}$args]
    }
    checkCode {list [greet wrapped] [catch missing message] $message $seen}
    rename unknown {}
    checkCode {missing}
    interp alias {} unknown {} also-missing
    checkCode {missing}
    rename unknown {}
    rename originalUnknown unknown

    # At a prompt
    proc tclLog {message} { puts "log: $message" }
    proc typed {line} {
        set script [info script]
        info script ""
        history add $line
        set ::tcl_interactive 1
        catch {uplevel #0 $line} result
        set ::tcl_interactive 0
        info script $script
        puts "% $line\n$result"
    }
    set auto_noexec 1
    foreach line {{llen {a b}} {string length one} !! ^one^three !1 !str !zzz lre} { typed $line }
    checkCode {history}
}
