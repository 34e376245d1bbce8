source ../check.tcl
source ../scratch.tcl

inScratchDirectory {
    checkCode {array set colours {red 1 {pale green} 2 blue {3 4}}; parray colours; parray colours *r*}
    checkCode {parray none}
    checkCode {array set empty {}; parray empty}

    foreach command {tcl_endOfWord tcl_startOfNextWord tcl_startOfPreviousWord tcl_wordBreakAfter tcl_wordBreakBefore} {
        puts "$command [lmap start {-1 0 1 2 3 4 5 6 7 8 9 10 11 12 20 end} {$command {ab, cd_e  f.} $start}]"
    }

    put bin/tool
    put bin/plain
    file attributes bin/tool -permissions +x
    set env(PATH) none:bin
    checkCode {list [auto_execok tool] [auto_execok plain] [auto_execok bin/tool] [auto_execok bin] [auto_execok none]}
    checkCode {file delete bin/tool; list [auto_execok tool] [auto_reset] [auto_execok tool]}

    put found/demo1.0/demo.tcl {set started $demo_library}
    checkCode {lappend auto_path found; tcl_findLibrary demo 1.0 1.0.1 demo.tcl DEMO_LIBRARY demo_library; set started}
    checkCode {catch {tcl_findLibrary lost 1.0 1.0.1 lost.tcl LOST_LIBRARY lost_library} message; lindex [split $message \n] 0}

    checkCode {list [info patchlevel] [info tclversion] $tcl_version [package provide Tcl] [info sharedlibextension] [info loaded]}
    checkCode {list [lsort [array names tcl_platform]] $tcl_platform(engine) $tcl_platform(platform) [tcl::pkgconfig get threaded]}
    checkCode {expr {[info library] eq $tcl_library && $tcl_library in $auto_path}}
    checkCode {unset tcl_library; info library}
    checkCode {unload none.so}
    checkCode {load {} {}}
}
