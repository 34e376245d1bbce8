# The procs that every trusted interpreter starts with. Programs rename, wrap and redefine them.

proc unknown {args} {
    tailcall ::tcl::Unknown {*}$args
}

proc auto_qualify {cmd namespace} {
    ::tcl::QualifiedNames $cmd $namespace
}

proc auto_load {cmd {namespace {}}} {
    global auto_index
    if {$namespace eq ""} {
        set namespace [uplevel 1 {::namespace current}]
    }
    set names [auto_qualify $cmd $namespace]
    if {$cmd ni $names} {
        lappend names $cmd
    }
    foreach attempt {known reread} {
        if {$attempt eq "reread" && ![auto_load_index]} {
            break
        }
        foreach name $names {
            if {[info exists auto_index($name)]} {
                namespace eval :: $auto_index($name)
                if {[namespace which -command $name] ne ""} {
                    return 1
                }
            }
        }
    }
    return 0
}

proc auto_load_index {} {
    global auto_index auto_path tcl_library
    variable ::tcl::auto_oldpath
    set directories [expr {[info exists auto_path] ? $auto_path : ""}]
    if {[info exists auto_oldpath] && $auto_oldpath eq $directories} {
        return 0
    }
    set auto_oldpath $directories
    ::tcl::IndexLibrary
    foreach dir [lreverse $directories] {
        # The index of an installed Tcl leads to its own versions of the built-in library.
        if {[info exists tcl_library] && $dir eq $tcl_library} {
            continue
        }
        foreach index [::tcl::FindFiles $dir tclIndex] {
            source $index
        }
    }
    return 1
}

proc auto_import {pattern} {
    global auto_index
    if {![string match *::* $pattern]} {
        return
    }
    auto_load_index
    foreach qualified [auto_qualify $pattern [uplevel 1 {::namespace current}]] {
        foreach name [array names auto_index $qualified] {
            set isInNamespace [string equal [namespace qualifiers $name] [namespace qualifiers $qualified]]
            if {$isInNamespace && [namespace which -command $name] eq ""} {
                namespace eval :: $auto_index($name)
            }
        }
    }
}

proc auto_execok {name} {
    global auto_execs
    if {![info exists auto_execs($name)]} {
        set auto_execs($name) [::tcl::FindExecutable $name]
    }
    return $auto_execs($name)
}

proc tclLog {string} {
    catch {puts stderr $string}
}
