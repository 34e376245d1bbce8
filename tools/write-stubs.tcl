# Writes a Tclscope stub file that declares the commands and global variables of the running tool.
# In the tool's Tcl console:
#
#     source write-stubs.tcl
#     tclscope_stubs::write tool.stubs
#
# It only looks: none of the tool's commands is called.

namespace eval ::tclscope_stubs {
    # Tclscope knows what matters in these, and the rest is private.
    variable skippedNamespaces {::oo ::tcl ::tclscope_stubs ::tk ::ttk ::zlib}
    variable anyArguments {?arg ...?}
}

# Returns the number of commands that were declared.
proc ::tclscope_stubs::write {path} {
    set standardCommands {}
    set standardVariables {argc argv argv0 errorCode errorInfo}
    # Where a tool forbids child interpreters, Tcl's own commands are listed too, which -fallback makes harmless.
    catch {
        set child [interp create]
        set standardCommands [$child eval {concat [info commands] [array names auto_index]}]
        set standardVariables [concat $standardVariables [$child eval {info globals}]]
        interp delete $child
    }

    set lines [list "# The commands and variables of a tool, written by write-stubs.tcl." ""]
    foreach name [lsort [info globals]] {
        if {[lsearch -exact $standardVariables $name] >= 0} continue
        lappend lines [list [expr {[array exists ::$name] ? "array" : "variable"}] $name]
    }
    set count 0
    foreach command [commandsBelow ::] {
        set name [string range $command 2 end]
        if {[lsearch -exact $standardCommands $name] >= 0 || ![isOneWord $name]} continue
        foreach declaration [declarations $command $name] {
            lappend lines "$declaration -fallback"
        }
        incr count
    }

    set channel [open $path w]
    fconfigure $channel -encoding utf-8
    puts $channel [join $lines \n]
    close $channel
    return $count
}

proc ::tclscope_stubs::commandsBelow {namespace} {
    variable skippedNamespaces
    if {[lsearch -exact $skippedNamespaces $namespace] >= 0} {
        return {}
    }
    set commands [lsort [info commands [string trimright $namespace :]::*]]
    foreach child [lsort [namespace children $namespace]] {
        set commands [concat $commands [commandsBelow $child]]
    }
    return $commands
}

# In a stub file, a space separates a command from its subcommand.
proc ::tclscope_stubs::isOneWord {name} {
    regexp {^\S+$} $name
}

proc ::tclscope_stubs::declarations {command name} {
    variable anyArguments
    set subcommands [subcommands $command]
    if {[llength $subcommands] == 0} {
        return [list [list command $name [signature $command]]]
    }
    set declarations [list [list command $name subcommand]]
    foreach subcommand $subcommands {
        if {[isOneWord $subcommand]} {
            lappend declarations [list command "$name $subcommand" $anyArguments]
        }
    }
    return $declarations
}

# The subcommands of an ensemble; nothing if the command is none, or may take others.
proc ::tclscope_stubs::subcommands {command} {
    if {[catch {array set option [namespace ensemble configure $command]}]} {
        return {}
    }
    if {$option(-unknown) ne "" || ([info exists option(-parameters)] && $option(-parameters) ne "")} {
        return {}
    }
    if {$option(-subcommands) ne ""} {
        return [lsort $option(-subcommands)]
    }
    if {$option(-map) ne ""} {
        return [lsort [dict keys $option(-map)]]
    }
    set names {}
    foreach pattern [namespace eval $option(-namespace) {::namespace export}] {
        foreach exported [info commands $option(-namespace)::$pattern] {
            lappend names [namespace tail $exported]
        }
    }
    return [lsort -unique $names]
}

# Only a proc tells what it takes.
proc ::tclscope_stubs::signature {command} {
    variable anyArguments
    if {[catch {info args $command} parameters]} {
        return $anyArguments
    }
    set items {}
    set optional 1
    # From the right, since a default is of no use before a parameter that has none.
    for {set index [expr {[llength $parameters] - 1}]} {$index >= 0} {incr index -1} {
        set parameter [lindex $parameters $index]
        if {$parameter eq "args" && [llength $items] == 0} {
            set item $anyArguments
        } elseif {$optional && [info default $command $parameter unused]} {
            set item ?[plainName $parameter]?
        } else {
            set item [plainName $parameter]
            set optional 0
        }
        set items [linsert $items 0 $item]
    }
    return [join $items]
}

# A name without the characters and words that mean something in a signature.
proc ::tclscope_stubs::plainName {name} {
    regsub -all {\W} $name _ name
    if {$name eq "options" || $name eq "subcommand"} {
        append name _
    }
    return $name
}
