# Changes variables in every way that there is, often enough for its code to be compiled and its record to be packed.
namespace eval store {
    variable total 0
    variable log {}
}

proc bump {name amount} {
    upvar 1 $name tally
    incr tally $amount
}

proc relay {name} {
    upvar 1 $name passed
    bump passed 2
}

proc repeat {count body} {
    for {set turn 0} {$turn < $count} {incr turn} { uplevel 1 $body }
}

proc scalars {n args} {
    global ratio
    set score $n
    relay score
    repeat 2 { set ratio [expr {$ratio * 1.5 - $n}] }
    unset score
    set score -[expr {$n * 10000000000}]
    lassign $args first second
    catch {error "failure $n"} message
    return $message
}

proc lists {n} {
    lappend ::queue $n [list $n x]
    lset ::queue end 1 y$n
    lset ::grid [expr {$n % 2}] 1 $n
    set ::queue [lreplace $::queue[set ::queue {}] 0 0]
    set ::queue [linsert $::queue[set ::queue {}] 1 new]
    set ::queue [lrange $::queue[set ::queue {}] end-3 end]
    set doubled [lmap item {1 2} {expr {$item * $n}}]
    lappend doubled $doubled
}

proc dicts {n} {
    upvar #0 ledger ledger
    dict set ledger k[expr {$n % 5}] inner $n
    dict unset ledger k[expr {($n + 2) % 5}]
    dict lappend ledger seen [expr {$n % 3}]
    dict incr ledger count
    if {$n % 7 == 0} { dict unset ledger seen }
    dict update ledger count count { incr count 10 }
}

proc arrays {n} {
    array set local [list a $n b 2]
    bump local(a) 1
    unset local(b)
    set ::table([expr {$n % 4}]) $n
    upvar #0 table(0) cell
    if {$n % 6 == 0} { unset ::table }
    array unset ::table 3
}

proc texts {n} {
    append ::story [string repeat $n 9]
    namespace eval store { incr total; lappend log $total; set log [lrange $log end-1 end] }
    apply {{word} { append word ! }} w$n
}

proc counter {} {
    set count 0
    while 1 { yield [incr count] }
}

oo::class create Basket {
    method add {name} {
        my variable added
        set added $name
    }
}

proc finish {} {
    set finished 1
}

set ratio 0.5
set grid {{a b} {c d}}
Basket create basket
coroutine next counter
interp create child
child eval {set visits 0}
for {set n 1} {$n <= 70} {incr n} {
    scalars $n one two
    lists $n
    dicts $n
    arrays $n
    texts $n
    basket add f$n
    set last [next]
    child eval { incr visits }
}
finish
