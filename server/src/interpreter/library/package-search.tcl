# Finds packages through the files pkgIndex.tcl.

proc tclPkgUnknown {name args} {
    global auto_path
    set searched {}
    set read {}
    while {[info exists auto_path]} {
        # What is read last wins, so the path is taken from its end. An index may add to it.
        set remaining [lmap directory $auto_path {
            if {$directory in $searched} continue
            set directory
        }]
        if {[llength $remaining] == 0} {
            return
        }
        set directory [lindex $remaining end]
        lappend searched $directory
        foreach index [::tcl::FindFiles $directory */pkgIndex.tcl pkgIndex.tcl] {
            if {[dict exists $read $index]} {
                continue
            }
            dict set read $index {}
            if {[catch {::tcl::ReadPackageIndex $index $name $args} message options]} {
                if {![string match {POSIX EACCES*} [dict get $options -errorcode]]} {
                    tclLog "error reading package index file $index: $message"
                }
            }
        }
    }
}

# An index counts on these variables, and may set any others.
proc ::tcl::ReadPackageIndex {file name request} {
    global auto_path env
    set args $request
    set dir [file dirname $file]
    source $file
}

# What an index calls for a package whose files are loaded when one of their commands is first used.
proc tclPkgSetup {dir package version files} {
    package provide $package $version
    foreach entry $files {
        lassign $entry file type commands
        set path [file join $dir $file]
        foreach command $commands {
            set ::auto_index($command) [expr {$type eq "load" ? [list load $path $package] : [list source $path]}]
        }
    }
}
