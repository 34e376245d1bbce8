# How many there are.
set total 0 ;#@ mark total total
namespace eval shop {
    variable stock 5 ;#@ mark stock stock
    proc count {} {
        return $stock ;#@ diagnostic stock unset-variable {"variable stock"}
        #@ fix stock {Add "variable stock"} "{} \{\n        variable stock\n        return"
    }
    proc take {} {
        variable stock ;#@ mark stockLink stock
        incr stock -1 ;#@ mark stockUse stock; definition stock stock; hover stock {stock → ::shop::stock}
    }
}
puts $shop::stock ;#@ mark stockOutside stock; rename {::s|tock} supply stock stockLink stockUse stockOutside
puts $::shop::stok ;#@ diagnostic ::shop::stok unset-variable {did you mean "::shop::stock"}
proc report {} {puts $total} ;#@ diagnostic total unset-variable {"global total"}
#@ fix total {Add "global total"} {{global total; puts $total}}
proc add {amount} { ;#@ mark amount amount
    global total
    incr total $amuont ;#@ diagnostic amuont unset-variable {did you mean "amount"}
    #@ definition total total; hover total {How many there are.}; refuse total amount {already is a variable}
    return $amount ;#@ mark amountUse amount; definition amount amount; rename amount step amount amountUse
    #@ refuse amount {two words} {only ASCII letters}
}
puts $nowhere ;#@ diagnostic nowhere unset-variable
puts $env(HOME) ;#@ refuse env other {has a meaning to Tcl}
proc forms {plain} {
    set table(a) 1
    puts $table ;#@ diagnostic table array-mismatch {is an array}
    set plain(a) 1 ;#@ diagnostic plain array-mismatch {is a scalar}
    set spare 1 ;#@ diagnostic spare unused-variable
}
array set colours {red 1}
puts $colours ;#@ diagnostic colours array-mismatch
puts $total(a) ;#@ diagnostic total array-mismatch
proc dollars {items} {
    set count 0
    incr $count ;#@ diagnostic {$count} dollar-name; fix {$count} {Change to "count"} {incr count}
    foreach $item $items {} ;#@ diagnostic {$item} dollar-name
}
proc double {$x} {expr {$x * 2}} ;#@ diagnostic {$x} dollar-parameter; fix {$x} {Change to "x"} {double {x}}
proc dynamic {record} {
    set title none
    dict with record {}
    return $title ;#@ refuse title heading {computed}
}
