package require cmdline

proc main {arguments} {
    puts "Arguments: $arguments"
    array set settings {shout 0}
    while {[cmdline::getopt arguments {shout} option value] > 0} {
        set settings($option) $value
    }
    set key shout
    set greeting "Hello, [lindex $arguments 0]"
    if {$settings($key)} {
        set greeting [string toupper ${greeting}]
    }
    puts $greeting
}

main {-shout Ada}
