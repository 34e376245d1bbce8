# Uses cmdline, csv and json together, as a small tool would.
package require cmdline
package require csv
package require json
package require json::write

set options {{separator.arg , "between fields"} {verbose "say more"}}
set words {-verbose -separator ";" orders.csv}
puts [lsort -stride 2 [cmdline::getoptions words $options]]
puts $words
set words -unknown
puts [catch {cmdline::getoptions words $options}]

set rows [lmap line {{name;amount} {"Smith; J.";12} {"a ""quoted"" word";3.5}} {csv::split $line ";"}]
puts $rows
puts [csv::joinlist $rows]

set text [json::write array {*}[lmap row [lrange $rows 1 end] {
    json::write object name [json::write string [lindex $row 0]] amount [lindex $row 1]
}]]
puts $text
puts [json::json2dict $text]
puts [json::json2dict {{"nested": [1, {"a": null}, "\u00e9\n"], "ok": true}}]
puts [catch {json::json2dict {{"a" 1}}} message]$message
