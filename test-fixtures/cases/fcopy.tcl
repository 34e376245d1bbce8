source ../channels.tcl

proc copied {bytes inOptions outOptions args} {
    set in [holding $bytes r {*}$inOptions]
    lassign [chan pipe] result out
    fconfigure $out {*}$outOptions
    fconfigure $result -translation binary
    set count [fcopy $in $out {*}$args]
    close $in
    close $out
    try { list $count [show [read $result]] } finally { close $result }
}
check {copied "a\r\nb\xff" {-translation binary} {-translation binary}}
check {copied "a\r\nb\n" {} {-translation cr}}
check {copied "abcdef" {} {} -size 4}
check {copied "abcdef" {} {} -size 0}
check {copied "abc|def" {-eofchar |} {}}
check {copied "\xe9\xe8" {-encoding iso8859-1} {-encoding utf-8}}
check {copied "\xe9" {-encoding iso8859-1} {-translation binary}}
check {copied "\xc3\xa9" {-translation binary} {-encoding iso8859-1}}

# In the background, through a child and back, with more than the pipes hold.
set source [holding [string repeat "0123456789\n" 50000]]
set filter [open |cat r+]
set sink [open /dev/null w]
fcopy $source $filter -command {apply {{count} { close $::filter write; set ::sent $count }}}
checkNameless {fcopy $source $sink}
checkNameless {gets $source}
checkNameless {fconfigure $source -blocking 1}
fcopy $filter $sink -command {set received}
vwait received
check {list $sent $received [fconfigure $source -blocking] [close $filter]}

checkNameless {
    seek $source 0
    set full [open /dev/full w]
    fcopy $source $full -command {lappend outcome}
    vwait outcome
    lindex $outcome 1
}
checkNameless {fcopy $source $full}
checkNameless {fcopy $sink $source}
checkCode {fcopy $source $sink -fast 1}
checkCode {fcopy $source}
