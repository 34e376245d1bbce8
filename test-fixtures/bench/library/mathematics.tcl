# Third-party code: tcllib's linear algebra, statistics and big numbers, which lean on lists of numbers.
package require math::linearalgebra
package require math::statistics
package require math::bignum

set size 150
for {set row 0} {$row < $size} {incr row} {
    set cells {}
    for {set column 0} {$column < $size} {incr column} {
        lappend cells [expr {($row * 31 + $column * 17) % 23 / 7.0 + ($row == $column ? 100 : 0)}]
    }
    lappend matrix $cells
    lappend vector [expr {$row / 3.0}]
}
set square [math::linearalgebra::matmul $matrix $matrix]
foreach method {solveGauss solvePGauss} {
    puts [format %.9f [math::linearalgebra::norm [math::linearalgebra::$method $square $vector]]]
}
set samples [concat {*}$square {*}$matrix]
puts [format "%.4f %.4f" [math::statistics::stdev $samples] [math::statistics::median $samples]]
set product [math::bignum::fromstr 1]
for {set factor 2} {$factor <= 850} {incr factor} {
    set product [math::bignum::mul $product [math::bignum::fromstr $factor]]
}
puts [zlib crc32 [math::bignum::tostr $product]]
