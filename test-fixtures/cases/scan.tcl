source ../check.tcl

check {scan {12 ab 3.5} {%d %s %f}}
check {list [scan {12 ab} {%d %s %d} a b c] $a $b [info exists c]}
check {scan {0x1f 017 101 ff 089} {%i %i %b %x %i%s}}
check {scan 12345 %2d%*1d%d}
check {scan {-1 99999999999999999999 99999999999999999999} {%u %d %lld}}
check {scan {1e 010 -0 inf} {%f%s %f %f %f}}
check {scan { é} %c%c%n}
check {scan {]-a^b} {%[]-]%[c-a]%[^a-z]}}
check {scan a%b a%%%s}
check {scan {a b} {%3$s %1$s}}
check {list [scan {} %d] [scan {} %d a] [scan - %d a] [scan x %d a] [scan x %d]}
checkCode {scan a %z}
checkCode {scan a {%[a}}
checkCode {scan a %1c}
checkCode {scan a %ls}
checkCode {scan a {%1$s %s}}
checkCode {scan a {%1$s %1$s}}
checkCode {scan a {%2$s} a}
checkCode {scan a %s a b}
checkCode {scan a {%s %s} a}
checkCode {scan {1 2} {%d %d} env last}
check {set last}
checkCode {scan a {%2$s%s} a}
