# Finds packages through the files pkgIndex.tcl.

proc tclPkgUnknown {name args} {
    ::tcl::SearchIndexes $name {*}$args
}

# An index counts on these variables, and may set any others.
proc ::tcl::ReadPackageIndex {file name args} {
    global auto_path env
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
