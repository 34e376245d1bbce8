source ../check.tcl

proc fail {} {error failed}

# Each script runs as the body of a proc, where most control commands are inline, and as a script of its own.
foreach script {
    {set a [list [fail]]}
    {if 1 {
        fail
    }}
    {if {[fail]} {}}
    {if {$missing} {}}
    {if {1 +} {}}
    {set body fail; if 1 $body}
    {while 1 {list
        fail}}
    {set body fail; while 1 $body}
    {for fail 1 {} {}}
    {for {} 1 fail {}}
    {set part fail; for {} 1 $part {}}
    {set part fail; for {} 1 {} $part}
    {foreach a {1} {
        fail
    }}
    {lmap a {1} fail}
    {foreach a "\{" {}}
    {switch a {
        a {
            fail
        }
    }}
    {set arms {a fail}; switch a $arms}
    {switch -regexp -matchvar parts a {a fail}}
    {dict for {key value} {a 1} fail}
    {dict map {key value} {a 1} fail}
    {set record {a 1}; dict with record fail}
    {set record {a 1}; dict update record a value fail}
    {try fail finally {}}
    {try fail on ok {} {}}
    {try {} on ok {} fail}
    {try {} finally fail}
    {set body fail; try $body on ok {} {}}
    {set body fail; try $body finally {}}
    {set body {}; try $body finally fail}
    {catch fail result options; return -options $options $result}
    {catch fail result; error $result $::errorInfo}
    {catch fail result; return -code error -errorinfo $::errorInfo $result}
    {return -code error failed}
    {eval {list
        fail}}
    {eval [list fail]}
    {uplevel 0 fail}
    {namespace eval ::space {
        fail
    }}
    {eval [namespace code fail]}
    {apply {{} {
        fail
    }}}
    {subst {a [fail]}}
    {expr {1 + [fail]}}
    {expr {1 / 0}}
    {expr 1 + {[fail]}}
    {expr {unknown(1)}}
    {time fail}
    {lsort -command {apply {args fail}} {1 2}}
    {interp alias {} ::alias {} fail; alias}
    {apply {{} {tailcall fail}}}
    {coroutine resume fail}
    {coroutine resume apply {{} {yield; fail}}; resume}
    {coroutine resume apply {{} {yieldto fail}}}
    {list a \
        [fail]}
    {list {*}"\{"}
    {list "a"b}
    {list [list a}
    {missing argument}
    {fail argument}
    {string length}
    {set whole(1) 1; foreach whole {1} {}}
    {list aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa $missing}
} {
    proc subject {} $script
    catch subject
    puts "in a proc: $script\n$errorInfo\n"
    catch {uplevel #0 $script}
    puts "by itself: $script\n$errorInfo\n"
}

# In the main file nothing is inline.
foreach item {1} {
    if 1 {
        set value [fail]
    }
}

# A trace on errorInfo sees the error at each level, while the frames are there.
proc noteLevel {args} { lappend ::levels [info level -1] [llength [split $::errorInfo \n]] }
proc inner {text} { incr text }
proc middle {} { inner word }
proc outermost {} { catch middle }
set levels {}
trace add variable ::errorInfo write noteLevel
outermost
trace remove variable ::errorInfo write noteLevel
check {set levels}

check {catch {return -code error -errorstack {CALL given} failed}; info errorstack}

# An error among constants reads otherwise where the expression is compiled with its script.
foreach body {{expr {1 / 0}} {expr 1 / 0} {expr $zero + 1 / 0} {expr 1 / $zero} {expr 1/$zero} {if "1 / $zero" {}}} {
    checkTrace [list apply [list zero $body] 0]
}

# What is quoted is shortened by its bytes.
foreach letter {a é 中} {
    set long [string repeat $letter 80]
    proc $long {} "error {$long $long}"
    checkTrace $long
    checkTrace [list expr "\"$long\" @ \"$long\""]
}
