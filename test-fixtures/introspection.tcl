# Looks at itself in each way that a debugger's instrumenting could disturb.
proc show {label value} { puts "$label: $value" }

proc sample {a {b 2} args} {
    # A comment { with braces }.
    set joined [list $a \
        $b]
    uplevel 1 $args
    foreach item $joined { if {$item} { continue } }
    return [info level 0]
}
show body [info body sample]
show level [sample 1 2 set reached [info level]]
show lambda [apply {{} { info level 0 }}]
show namespace [namespace eval inner { info level 0 }]
show script [list [file tail [info script]] [file tail $argv0]]
show frame [file tail [dict get [info frame 0] file]]:[dict get [info frame 0] line]
proc where {} { return [dict get [info frame -1] line]/[dict get [info frame 0] proc] }
show caller [where]
show usage [list [catch {info body} message] $message [catch {info level 9} message] $message]
show globals [lsort [info globals {[a-df-s]*}]]

oo::class create Shape {
    constructor {} { set made 1 }
    destructor { set gone 1 }
    method area {} { return 0 }
}
show class [list [info class constructor Shape] [info class destructor Shape] [info class definition Shape area]]

proc keep {data} { return $data }
show data [keep {set this; is data}]
set listed [list apply {{} { return applied }}]
show listed "$listed [{*}$listed]"
proc time {format} { return "my own $format" }
show shadowed [time {not a script}]

proc repeat {body} { uplevel 1 $body }
proc codes {} {
    foreach n {1 2 3} {
        if {$n == 1} continue
        catch { repeat { return -level 0 -code 7 seven } } result options
        return [list $n $result [dict get $options -code] [if 0 {}] [eval {}] [while 0 {}]]
    }
}
show codes [codes]

set id [after 10000 { set never 1 }]
after cancel { set never 1 }
show cancelled [after info]

interp create child
child eval [list proc copy {a {b 2} args} [info body sample]]
show child [child eval { copy 0 }]

set helper [file join [file dirname [info script]] sourced.tmp]
foreach text {
    {set here [file tail [info script]]}
    {return early; error late}
    {return -code break}
    "\nerror failed {} {MY CODE}"
} {
    set channel [open $helper w]
    puts $channel $text
    close $channel
    set code [catch {source $helper} result options]
    show source [list $code $result [file tail [info script]]]
}
show errorInfo [string map [list $helper FILE] [dict get $options -errorinfo]]
show errorCode [dict get $options -errorcode]
file delete $helper
show missing [list [catch {source no-such-file} message] $message $::errorInfo [catch source message] $message]
