# Prints an invoice. Its amounts add up to 187.50,
# but its total is 75.00. To find out why:
#  1. Press F9 on the `foreach` line, and then F5.
#  2. Under Variables > Locals, right-click `total`
#     and choose "Break on Value Change".
#  3. Press F5 until it stops in another proc.

source [file join [file dirname [info script]] records.tcl]

proc money {cents} {
    format %.2f [expr {$cents / 100.0}]
}

proc print_invoice {orders} {
    set total 0
    foreach order $orders {
        unpack $order
        set amount [expr {$quantity * $price}]
        puts [format "%-12s %3d x %6s %8s" $item $quantity [money $price] [money $amount]]
        incr total $amount
    }
    puts [format "%-25s %8s" Total [money $total]]
}

set orders [read_records [file join [file dirname [info script]] orders.txt]]
print_invoice $orders
