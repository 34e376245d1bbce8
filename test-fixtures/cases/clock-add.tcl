source ../check.tcl

proc added {text zone args} {
    set format {%Y-%m-%d %H:%M}
    set time [clock scan $text -format $format -timezone $zone]
    clock format [clock add $time {*}$args -timezone $zone] -format $format -timezone $zone
}

check {added {2004-01-31 12:00} :UTC 1 month}
check {added {2004-02-29 12:00} :UTC 1 year}
check {added {2004-01-31 12:00} :UTC 1 month 1 month}
check {added {2004-01-31 12:00} :UTC -14 months 2 weeks -90 minutes 60 seconds}
check {added {2004-10-30 05:00} :America/New_York 24 hours}
check {added {2004-10-30 05:00} :America/New_York 1 day}
check {added {2004-04-03 02:30} :America/New_York 1 day}
check {added {1582-10-04 00:00} :UTC 1 day}
check {added {1582-09-10 00:00} :UTC 1 month}
check {clock add 9223372036854775807 1 second}
check {clock add 0 -gmt 1 1 day}
check {clock add 5}
checkCode {clock add 0 1}
checkCode {clock add x 1 day}
checkCode {clock add 0 1 fortnight}
checkCode {clock add 0 1.5 days}
checkCode {clock add 0 1 day -gmt maybe}
