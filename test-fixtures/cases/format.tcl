source ../check.tcl

check {format {%s|%5s|%-5s|%.2s|%05s|%%} a b c def g}
check {format {%d|%+d|% d|%05d|%-5d|%.3d|%i} 1 2 3 -4 5 6 0x10}
check {format {%x|%#X|%#o|%#b|%u|%hx|%hd} -1 255 8 5 -1 -1 65535}
check {format {%d|%lld|%#llx} 18446744073709551617 18446744073709551617 -255}
check {format {%c%3c} 233 65}
check {format {%f|%.0f|%.0f|%.2f|%.2f|%#.0f|%f} 1 0.5 1.5 0.125 1.005 1 1e25}
check {format {%e|%.0e|%.1E|%+010.2e} 12345.678 25 0 -1e-100}
check {format {%g|%g|%g|%#g|%G|%.2g} 100000 1000000 0.0001 1 1e-10 99.5}
check {format {%010f|%E|%f} Inf -Inf -0.0}
check {format %.120f 0.1}
check {format {%*d|%-*d|%.*f} -3 1 3 2 1 2.25}
check {format {%2$s %1$s %1$*s} 3 b}
checkCode {format %d}
checkCode {format {%1$d %d} 1 2}
checkCode {format {%3$d} 1}
checkCode {format %z 1}
checkCode {format %5 1}
checkCode {format %llu 1}
checkCode {format %d x}
checkCode {format %f NaN}
checkCode {format %3000000000d 1}
