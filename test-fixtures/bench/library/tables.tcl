# Third-party code: tcllib's csv, matrix and textutil in pure Tcl, which lean on string map, split and regsub.
package require csv
package require struct::matrix
package require textutil::adjust
package require textutil::tabify
package require textutil::split

struct::matrix sheet
sheet add columns 5
for {set i 0} {$i < 22000} {incr i} {
    set line [csv::join [list $i "net, \"bus\" [expr {$i % 97}]" [expr {$i * 7919 % 1013}] "slack is low" {}]]
    sheet add row [csv::split $line]
}
set sum 0
for {set row 0} {$row < [sheet rows]} {incr row} {
    incr sum [sheet get cell 2 $row]
    incr sum [llength [textutil::split::splitx [sheet get cell 1 $row] {[ ,"]+}]]
}
set text [csv::joinmatrix sheet]
set paragraph [string repeat "The router has placed another net of the design, and goes on. " 40]
for {set width 30} {$width < 130} {incr width} {
    set lines [textutil::adjust::adjust $paragraph -length $width -justify plain]
    append text [textutil::tabify::untabify2 [textutil::adjust::indent $lines \t]]
}
puts "$sum [zlib crc32 $text]"
