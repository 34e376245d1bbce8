# Third-party code: tcllib's snit, an object system built from ensembles, namespaces and generated procs.
package require snit 2

snit::type ledger {
    variable entries {}
    method record {amount} { lappend entries $amount }
    method size {} { llength $entries }
}
snit::type account {
    option -limit -default 0 -configuremethod SetLimit
    component history
    delegate method size to history
    typevariable opened 0
    variable balance 0
    constructor {args} {
        install history using ledger %AUTO%
        $self configurelist $args
        incr opened
    }
    destructor { $history destroy }
    typemethod opened {} { return $opened }
    method SetLimit {option value} { set options($option) $value }
    method balance {} { return $balance }
    method deposit {amount} {
        if {$balance + $amount < -[$self cget -limit]} { return -code error "over the limit" }
        $history record $amount
        incr balance $amount
    }
}
set sum 0
for {set i 0} {$i < 6500} {incr i} {
    set customer [account %AUTO% -limit [expr {$i % 50}]]
    for {set k 0} {$k < 40} {incr k} { incr sum [catch {$customer deposit [expr {($i + $k * 13) % 41 - 21}]}] }
    incr sum [expr {[$customer balance] + [$customer size]}]
    $customer destroy
}
puts "[account opened] $sum"
