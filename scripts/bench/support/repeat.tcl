# Calls makeAndDrop, of the script that the first argument names, as often as the second says.
source [lindex $argv 0]
apply {{count} {
    for {set number 0} {$number < $count} {incr number} { makeAndDrop $number }
    puts $number
}} [lindex $argv 1]
