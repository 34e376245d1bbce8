namespace eval shop {
    variable stock
    array set stock {apples 12 pears 4}

    proc take {name amount} {
        upvar 1 $name left
        if {$amount > $left} {
            error "only $left left"
        }
        incr left -$amount
    }
}

set order [dict create item pears amounts [list 1 2]]
set crates 10
upvar 0 shop::stock(pears) pears
shop::take crates 3
shop::take pears 9
puts "crates: $crates"
while 1 {}
