source ../check.tcl

check {array set colour {red 1 green 2 blue 3 cyan 4 magenta 5 yellow 6}; array get colour}
check {for {set i 0} {$i < 60} {incr i} {set number($i) {}}; array names number}
check {for {set i 0} {$i < 60} {incr i 2} {unset number($i)}; set number(7,8) {}; array names number}
check {foreach word {é ü 日本 {a b} {} -1 1e3} {set odd($word) 1}; array names odd}
check {array statistics number}
check {array names colour *e*}
check {array names colour -exact *e*}
check {array names colour -regexp {^[bc]}}
check {array names colour -glob r\\ed}
checkCode {array names colour -bad red}
check {array names colour -regexp (}
check {array get colour {[mg]*}}
check {list [array size colour] [array size none] [array exists none] [array get none] [array names none]}
check {set scalar 1; list [array size scalar] [array exists scalar] [array get scalar] [array unset scalar] $scalar}
check {array set empty {}; list [array exists empty] [info exists empty] [array size empty]}
check {array set twice {k 1 k 2}; array get twice}
check {array set from [dict create b 1 a 2]; array get from}
checkCode {array set colour {odd}}
check {array set colour "a \{"}
check {array set scalar {a b}}
check {array set scalar {}}
check {array set colour(red) {a b}}
check {array set ::nowhere::name {a b}}
check {array unset colour *a*; array names colour}
check {array unset twice *; array exists twice}
check {array unset twice; array exists twice}
checkCode {array}
checkCode {array s colour}
checkCode {array si}
checkLocal {array set local {x 1 y 2}; upvar 0 local(z) pending; list [array size local] [array names local]}

# Searches
check {
    set search [array startsearch colour]
    set seen {}
    while {[array anymore colour $search]} {lappend seen [array nextelement colour $search]}
    list $search $seen [array nextelement colour $search] [array donesearch colour $search]
}
checkCode {array anymore colour $search}
check {list [array startsearch colour] [array startsearch colour] [array donesearch colour s-1-colour] [array startsearch colour]}
check {set colour(red) changed; array nextelement colour s-2-colour}
checkCode {set colour(new) 1; array nextelement colour s-2-colour}
check {set search [array startsearch colour]; unset colour(new); array anymore colour $search}
checkCode {array nextelement colour s-1-other}
checkCode {array nextelement colour nonsense}
checkCode {array startsearch scalar}

# Those that match stand in the same order as among all
checkLocal {for {set i 0} {$i < 300} {incr i} {set t(key$i) $i}; list [array names t *7] [array get t key1?] [array names t -regexp 9.]}
