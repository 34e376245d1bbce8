# Asks the running interpreter about its commands. Each answer is a line of words.

proc answer {words} {
    puts [join $words]
}

proc exists {name} {
    answer [expr {[namespace which ::$name] ne "" || [auto_load ::$name] || [auto_load $name]}]
}

# The choices that the error names when a call has a word that no command takes. Some commands look at that word
# only when enough others follow it.
proc choices {args} {
    foreach padding {{} 0 . {. .} {. . .} {. . . .}} {
        if {![catch {{*}$args {*}$padding} message]} continue
        if {[regexp {zzz"[:,] (?:must|should) be (?:one of )?([^"]*)$} $message -> list]} {
            return [answer [regsub -all {,|\mor\M|an integer} $list " "]]
        }
    }
    answer {}
}

proc widgetOptions {class} {
    $class .probe
    foreach option [.probe configure] {lappend names [lindex $option 0]}
    answer $names
    destroy .probe
}

proc widgetSubcommands {class args} {
    $class .probe
    choices .probe {*}$args zzz
    destroy .probe
}
