source ../check.tcl

# The options of a completion, in a fixed order, without those that depend on where the script stands.
proc options {script} {
    set code [catch {uplevel 1 $script} result options]
    list $code $result [lsort -stride 2 [dict remove $options -errorstack -errorinfo -errorline -during]]
}

foreach script {
    {list fine} {error failed} {error failed info {MY CODE}} {throw {A B} failed} break continue return {return value}
    {return -code error failed} {return -code error -errorcode {A B} failed} {return -code 7 value}
    {return -code return value} {return -level 0 value} {return -level 3 -code break} {return -custom 1 value}
    {return -level 0 -custom 1 value} {return -options {-code 1 -level 0 -custom 1} failed}
    {return -options {-options {-code break}} -level 0} {return -code} {return a b} {return -code word}
    {return -level -1} {return -options odd} {return -code error -errorcode "\{"} {throw {} failed}
    {apply {{} {return -custom 1 value}}} {apply {{} {return -level 2 value}}} {apply {{} {return -code continue}}}
    {apply {{} {return -code error -custom 1 failed}}} {apply {{} break}} {apply {{} {return -level 0 -code 7}}}
    {expr {1 / 0}} {missing}
} {
    check [list options $script]
}
check {catch {error failed} result options; dict keys $options}
check {catch {return -code error -errorinfo given -errorcode A failed} result options; set options}
check {catch {error first {} FIRST}; catch {list fine}; list $errorCode [lindex $errorInfo 0]}
check {catch {error first {} FIRST}; catch {error second}; set errorCode}
check {set whole(1) 1; catch {} whole}
checkLocal {catch {error failed} cell(result) cell(options); list $cell(result) [dict get $cell(options) -code]}
checkLocal {catch "list \{" result; set result}
checkLocal {catch {set ran 1; list "a"b} result; list $ran $result}
checkLocal {list [catch {return inner} result] $result}
checkLocal {catch {

    error failed
} result options; dict get $options -errorline}
checkCode {catch}
checkCode {error}

foreach runner {check checkLocal} {
    $runner {try {list a}}
    $runner {try {list a} on ok result {list <$result>} finally {list ignored}}
    $runner {try {error a} on break {} {list 1} on error {result options} {list $result [dict get $options -code]}}
    $runner {try {throw {A B C} a} trap {A C} {} {list 1} trap {A B} {} {list 2} trap A {} {list 3}}
    $runner {try {throw {A B} a} trap {A B C} {} {list 1} trap {} {} {list 2}}
    $runner {try break on break {} - on continue {} {list shared}}
    $runner {try {return a} on return result {list <$result>}}
    $runner {try {return -level 0 -code 7} on 7 {} {list seven}}
    $runner {try {error a} on error {} {error b} on error {} {list never}}
    $runner {try {error a} finally {error b}}
    $runner {try {return a} finally {return b}}
    $runner {set seen {}; foreach n {1 2} {try continue finally {lappend seen $n}}; set seen}
    $runner {catch {try {throw FIRST a} on error {} {error b}} _ options; dict get $options -during -errorcode}
    $runner {catch {try {list a} finally {error b}} _ options; dict get $options -during}
    $runner {catch {try {throw FIRST a} finally {catch {throw SECOND b}}}; set ::errorCode}
    $runner {try {throw FIRST a} on error {} {set ::errorCode}}
    $runner {try {return -level 0 -custom 1 a} on ok {_ options} {dict get $options -custom}}
    $runner {try {list a} on ok {} {}}
}
foreach clauses {{on} {on error {}} {on word {} {}} {trap "\{" {} {}} {finally} {finally {} on ok {} {}} {on ok {} -} {other}} {
    checkCode "try {} $clauses"
}
checkLocal {set code "not a \{ list"; list [catch {error failed "" $code} message options] $message [dict get $options -errorcode]}
