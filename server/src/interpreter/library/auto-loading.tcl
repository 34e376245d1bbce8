# The less used procs around auto-loading.

proc auto_reset {} {
    global auto_index auto_execs
    foreach name [array names auto_index] {
        if {[namespace which -command $name] ne ""} {
            rename $name {}
        }
    }
    unset -nocomplain auto_index auto_execs ::tcl::auto_oldpath
}

proc tcl_findLibrary {basename version patch initScript enVarName varName} {
    global auto_path env
    upvar #0 $varName library
    if {[info exists library] && $library ne ""} {
        set candidates [list $library]
    } else {
        set candidates {}
        if {[info exists env($enVarName)]} {
            lappend candidates $env($enVarName)
        }
        foreach directory $auto_path {
            lappend candidates [file join $directory $basename$version]
        }
        set prefix [file dirname [file dirname [info nameofexecutable]]]
        lappend candidates [file join $prefix lib $basename$version]
        lappend candidates [file join [file dirname $prefix] lib $basename$version]
        lappend candidates [file join $prefix library]
    }
    set failures ""
    foreach library $candidates {
        foreach script [::tcl::FindFiles $library $initScript] {
            if {![catch {uplevel #0 [list source $script]} message options]} {
                return
            }
            append failures "$script: $message\n[dict get $options -errorinfo]\n"
        }
    }
    unset -nocomplain library
    set report "Can't find a usable $initScript in the following directories: \n    $candidates\n\n$failures"
    error "$report\n\nThis probably means that $basename wasn't installed properly.\n"
}

# Writes a tclIndex. `finder` gives the commands that the text of a script defines.
proc ::tcl::WriteIndex {finder directory patterns} {
    set entries ""
    if {[llength $patterns] == 0} {
        set patterns *.tcl
    }
    foreach file [lsort [glob -directory $directory -tails -- {*}$patterns]] {
        set channel [open [file join $directory ./$file]]
        try {
            fconfigure $channel -eofchar \x1a
            set names [{*}$finder [read $channel]]
        } finally {
            close $channel
        }
        foreach name $names {
            set element [list auto_index([lindex [auto_qualify $name ::] 0])]
            append entries "set $element \[list source \[file join \$dir [file split $file]\]\]\n"
        }
    }
    set channel [open [file join $directory tclIndex] w]
    try {
        puts $channel "# Tcl autoload index file, version 2.0"
        puts $channel "# Written by auto_mkindex. Each line names a command, and the script that defines it.\n"
        puts -nonewline $channel $entries
    } finally {
        close $channel
    }
}

proc auto_mkindex {dir args} {
    ::tcl::WriteIndex ::tcl::DefinedCommands $dir $args
}

proc auto_mkindex_old {dir args} {
    set finder {{text} {
        lmap {line name} [regexp -all -inline -line {^proc[ \t]+(\S+)} $text] {set name}
    }}
    ::tcl::WriteIndex [list apply $finder] $dir $args
}
