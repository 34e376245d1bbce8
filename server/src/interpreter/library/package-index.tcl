# Writes the files pkgIndex.tcl.

namespace eval ::pkg {}

proc ::pkg::create {args} {
    set given [dict create -name {} -version {} -source {} -load {}]
    set usage "-name packageName -version packageVersion?-load {filename ?{procs}?}? ... ?-source {filename ?{procs}?}? ..."
    set wrongArguments "wrong # args: should be \"::tcl::Pkg::Create $usage\""
    if {[llength $args] < 6} {
        return -code error $wrongArguments
    }
    foreach {option value} $args {
        if {![dict exists $given $option]} {
            # tclsh names the value, and not the option.
            return -code error "unknown option \"$value\": should be \"::tcl::Pkg::Create $usage\""
        }
        dict lappend given $option $value
    }
    if {[llength $args] % 2 != 0} {
        return -code error "value for \"[lindex $args end]\" missing: should be \"::tcl::Pkg::Create $usage\""
    }
    set name [lindex [dict get $given -name] end]
    set version [lindex [dict get $given -version] end]
    foreach option {-name -version} value [list $name $version] {
        if {$value eq ""} {
            return -code error "value for \"$option\" missing: should be \"::tcl::Pkg::Create $usage\""
        }
    }
    set steps {}
    set lazyFiles {}
    foreach type {load source} {
        foreach specification [dict get $given -$type] {
            lassign $specification file commands
            if {[llength $commands] == 0} {
                lappend steps "\[list $type \[file join \$dir [list $file]\]\]"
            } else {
                lappend lazyFiles [list $file $type $commands]
            }
        }
    }
    if {[llength $lazyFiles] > 0} {
        lappend steps "\[list tclPkgSetup \$dir [list $name $version $lazyFiles]\]"
    }
    if {[llength $steps] == 0} {
        return -code error "at least one of -load and -source must be given"
    }
    return "[list package ifneeded $name $version] [join $steps {\n}]"
}

# The commands of an interpreter that an index may list: the global and the exported ones, except imports.
proc ::pkg::PublicCommands {child {namespace ::}} {
    set patterns [expr {$namespace eq "::" ? "*" : [$child eval [list namespace eval $namespace {::namespace export}]]}]
    set commands {}
    foreach pattern $patterns {
        foreach command [$child eval [list info commands ${namespace}::$pattern]] {
            if {[$child eval [list namespace origin $command]] eq $command} {
                lappend commands [lindex [auto_qualify $command ::] 0]
            }
        }
    }
    foreach inner [$child eval [list namespace children $namespace]] {
        lappend commands {*}[PublicCommands $child $inner]
    }
    return $commands
}

proc ::pkg::ProvidedPackages {child} {
    lmap name [$child eval {package names}] {
        set version [$child eval [list package provide $name]]
        if {$version eq ""} continue
        list $name $version
    }
}

proc ::pkg::Added {before after} {
    lmap item $after {
        if {$item in $before} continue
        set item
    }
}

# Loads a file into an interpreter of its own. Gives the packages and the commands that came of it.
proc ::pkg::Examine {path type} {
    set child [interp create]
    try {
        # What the file requires would be taken for its own, and may not have an index yet.
        $child eval {
            rename package ::tcl::RealPackage
            proc package {option args} {
                if {$option ne "require"} {
                    tailcall ::tcl::RealPackage $option {*}$args
                }
            }
            proc unknown {args} {}
            proc auto_import {pattern} {}
        }
        set packages [ProvidedPackages $child]
        set commands [PublicCommands $child]
        $child eval [list $type $path]
        list [Added $packages [ProvidedPackages $child]] [lsort -unique [Added $commands [PublicCommands $child]]]
    } finally {
        interp delete $child
    }
}

proc pkg_mkIndex {args} {
    set usage "should be\n\"pkg_mkIndex ?-direct? ?-lazy? ?-load pattern? ?-verbose? ?--? dir ?pattern ...?\""
    set isLazy 0
    set log list
    while {[string match -* [lindex $args 0]]} {
        set args [lassign $args option]
        switch -- $option {
            -direct {set isLazy 0}
            -lazy {set isLazy 1}
            -verbose {set log tclLog}
            -load {set args [lrange $args 1 end]}
            -- break
            default {return -code error "unknown flag $option: $usage"}
        }
    }
    if {[llength $args] == 0} {
        return -code error "wrong # args: $usage"
    }
    set patterns [lassign $args directory]
    if {[llength $patterns] == 0} {
        set patterns [list *.tcl *[info sharedlibextension]]
    }
    set files {}
    foreach file [glob -directory $directory -tails -types {r f} -- {*}$patterns] {
        if {$file eq "pkgIndex.tcl"} {
            continue
        }
        set type [expr {[string match *[info sharedlibextension] $file] ? "load" : "source"}]
        set activity [dict get {load loading source sourcing} $type]
        if {[catch {::pkg::Examine [file join $directory ./$file] $type} found]} {
            # Compiled code is left out for a reason that the user would not guess.
            [expr {$type eq "load" ? "tclLog" : $log}] "warning: error while $activity $file: $found"
            continue
        }
        lassign $found packages commands
        $log "successful $activity of $file"
        if {$isLazy} {
            $log "commands provided were $commands"
        }
        $log "packages provided were $packages"
        if {[llength $packages] > 1} {
            tclLog "warning: \"$file\" provides more than one package ($packages)"
        }
        foreach package $packages {
            dict lappend files $package -$type [list $file [expr {$isLazy ? $commands : ""}]]
        }
        $log "processed $file"
    }
    set channel [open [file join $directory pkgIndex.tcl] w]
    try {
        puts $channel "# Tcl package index file, version 1.1"
        puts $channel "# Written by pkg_mkIndex. Whoever sources it sets \$dir to the directory that it is in.\n"
        foreach package [lsort [dict keys $files]] {
            lassign $package name version
            puts $channel [::pkg::create -name $name -version $version {*}[dict get $files $package]]
        }
    } finally {
        close $channel
    }
}
