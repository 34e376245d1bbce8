source ../check.tcl

proc scanned {text args} { clock format [clock scan $text -base 1234567890 -gmt 1 {*}$args] -gmt 1 -format {%Y-%m-%d %T} }

# By a format
check {scanned {2001-02-03 04:05:06} -format {%Y-%m-%d %T}}
check {scanned { 3  FEBR 01 } -format {%d %b %y}}
check {scanned 200111 -format %Y%m%d}
check {scanned {2001 13 45} -format {%Y %m %d}}
check {scanned {38 60} -format {%y %j}}
check {scanned {2001 5 3} -format {%G %V %u}}
check {scanned {5 sun} -format {%V %a}}
check {scanned tues -format %a}
check {scanned {12:30 am} -format {%I:%M %p}}
check {scanned {2440590 3} -format {%J %H}}
check {scanned {5 2440590} -format {%s %J}}
check {scanned {2001 100 02 03} -format {%Y %j %m %d}}
check {scanned {2001 02 03 100} -format {%Y %m %d %j}}
check {clock scan {0044 03 15 B.C.} -format {%Y %m %d %EE} -gmt 1}
check {lmap zone {est EDT +0530 -05:30 Z} {scanned "2001-02-03 12 $zone" -format {%Y-%m-%d %H %Z}}}
check {lmap time {{2021-03-14 02:30} {2021-11-07 01:30}} {clock scan $time -format {%Y-%m-%d %R} -timezone :America/New_York}}
checkCode {scanned {ju 1} -format {%b %d}}
checkCode {scanned 8 -format %u}
checkCode {scanned {1 foo} -format {%H %Z}}
checkCode {scanned 99999999999999999999 -format %s}
checkCode {scanned 5373485 -format %J}
# In free form
check {lmap text {{} now tomorrow {1 hour} {2 weeks ago} {1 day 2 hours ago} {next month} {last year}} {scanned $text}}
check {lmap text {monday {next monday} {last monday} {2 friday} {next march}} {scanned $text}}
check {lmap text {3/4 3/4/69 {march 3, 05} {3 march 2005} 3-mar-05 2005-3-4 20050304 epoch {1/31 1 month}} {scanned $text}}
check {lmap text {5 1234 5p.m. 12am {5:06:07 -0130} {5:06 est dst} {5:06 (note (more)) e.s.t.} 24:00} {scanned $text}}
check {lmap text {2005-03-04T05:06:07Z 20050304T050607 {20050304 050607} {stardate 63120.9}} {scanned $text}}
check {lmap text {{Fri Feb 13 23:31:30 UTC 2009} {Fri, 13 Feb 2009 23:31:30 +0100}} {scanned $text}}
checkCode {scanned {1 foo}}
checkCode {scanned march}
checkCode {scanned {1 2}}
checkCode {scanned {mon tue}}
# Errors in the call
checkCode {clock scan}
checkCode {clock scan 1 -bogus 1}
checkCode {clock scan 1 -base x}
checkCode {clock scan 1 -locale en}
checkCode {clock scan 1 -gmt 0 -timezone :UTC}
