source ../check.tcl
source ../scratch.tcl

inScratchDirectory {
    tcl::tm::path remove {*}[tcl::tm::path list]
    checkCode {tcl::tm::path add /a/b /c /a/b; tcl::tm::path list}
    checkCode {tcl::tm::path add /d /a}
    checkCode {tcl::tm::path add /c/d}
    checkCode {tcl::tm::path remove /c /none; tcl::tm::path list}
    checkCode {tcl::tm::roots /no-such-root; tcl::tm::path list}
    checkCode {tcl::tm::path clear}
    checkCode {tcl::tm::path list all}

    put modules/plain-1.0.tm {set loaded old}
    put modules/plain-1.2.tm {set loaded new}
    put modules/plain-x.tm {error "not a module"}
    put modules/plain-2..0.tm {error "not a version"}
    put modules/outer/inner-3.tm "set loaded inner\x1a\{"
    put preferred/plain-1.2.tm {set loaded preferred}
    tcl::tm::path add modules preferred
    checkCode {list [package require plain] $loaded [lsort [package versions plain]] [package ifneeded plain 1.0]}
    checkCode {list [package require outer::inner] $loaded}
    checkCode {package require inner}
}
