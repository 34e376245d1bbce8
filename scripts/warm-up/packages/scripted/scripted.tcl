# The common ways of running scripts, and of leaving them.
namespace eval scripted {
    namespace import ::plain::lists
    interp alias {} ::scripted::count {} ::llength
}

proc scripted::assign {name args} {
    upvar 1 $name variable
    global folder
    set variable [uplevel 1 [list namespace current]]
}

proc scripted::fail {} {
    return -code error failed
}

proc scripted::control {number} {
    assign name [info level 0] [info commands count] [namespace tail [namespace which lists]]
    switch -- $number {
        0 - 1 {eval [list count $name]}
        default {apply {{value} {subst {$value}}} $number}
    }
    switch -glob -- $name {::* {catch {error failed} message}}
    try {
        fail
    } on error {message options} {
        while 1 break
    } finally {
        set ::last $number
    }
}

oo::class create scripted::Counter {
    variable count
    constructor {start} {set count $start}
    method add {amount} {incr count $amount}
    method step {} {my add 1}
}

proc scripted::objects {number} {
    set counter [Counter new $number]
    $counter step
    $counter destroy
}

package provide scripted 1.1
