source ../check.tcl

check {clock format 1234567890}
check {clock format 1234567890 -gmt 1 -format {%a %A %b %B %C %d %e %g %G %H %I %j %J %k %l %m %M %N %p %P}}
check {clock format 1234567890 -gmt 1 -format {%s %S %u %U %V %w %W %y %Y %z %Z %% %Q %F %Ea %}}
check {clock format 1234567890 -gmt 1 -format {%c|%D|%r|%R|%T|%x|%X|%+|%Ec|%EE|%EY|%Od|%%D}}
check {clock format 1104537600 -gmt 1 -format {%G-W%V-%u}}
check {clock format 0x7fffffffffffffff -gmt 1 -format %s}
# Calendars
check {lmap day {-1 0} {clock format [expr {-12219292800 + 86400 * $day}] -gmt 1 -format %Y-%m-%d}}
check {lmap day {-1 0} {clock format [expr {-6857222400 + 86400 * $day}] -gmt 1 -format %Y-%m-%d -locale en_US}}
check {clock format -62200000000 -gmt 1 -format {%Y-%m-%d %EE}}
check {clock format 999999999999 -gmt 1 -format %Y-%m-%d}
# Zones
proc at {time zone} { clock format $time -timezone $zone -format {%Y-%m-%d %T %z %Z} }
check {lmap time {1615705199 1615705200 4087000000} {at $time :America/New_York}}
check {at 1215000000 Europe/Berlin}
check {lmap zone {+0530 -05 +05:30:15 EST5 <+03>-3 ABC-3:30DEF} {at 1215000000 $zone}}
check {lmap time {1616893199 1616893200} {at $time CET-1CEST,M3.5.0,M10.5.0/3}}
check {lmap time {1200000000 1215000000} {at $time NZST-12NZDT,M9.5.0,M4.1.0/3}}
check {set env(TZ) EST5EDT; clock format 1215000000}
check {at 1215000000 :localtime}
check {set env(TCL_TZ) +0100; clock format 1215000000}
check {unset env(TCL_TZ); set env(TZ) nowhere; clock format 1215000000}
# Errors
checkCode {clock format}
checkCode {clock format 0 -gmt}
checkCode {clock format 0 -bogus 1}
checkCode {clock format soon}
checkCode {clock format 0x8000000000000000}
checkCode {clock format 0 -gmt maybe}
checkCode {clock format 0 -gmt 1 -timezone :UTC}
checkCode {clock format 0 -timezone :No/Where}
checkCode {clock format 0 -timezone :../../etc/localtime}
check {clock format 0 -timezone nowhere}
# The present
check {expr {abs([clock milliseconds] / 1000 - [clock seconds]) < 600}}
check {expr {abs([clock microseconds] / 1000 - [clock clicks -milliseconds]) < 600000}}
check {string is entier -strict [clock clicks]}
checkCode {clock seconds 1}
checkCode {clock clicks -mi}
checkCode {clock clicks 1 2}
