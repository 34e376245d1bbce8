source ../check.tcl

check {lmap x {0.0001 0.00001 1e15 1e16 12345678901234567. 1e17 -0.0 5e-324} { expr {$x} }}
# At a power of two, tclsh's digits are not always the fewest that read back the same.
check {lmap power {-1022 -31 -20 55 56 63 64 69 148 1023} { expr {2.0 ** $power} }}
