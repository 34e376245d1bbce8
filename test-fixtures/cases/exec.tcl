source ../channels.tcl

check {exec echo {$HOME; `id` *} "two words" ""}
check {exec -keepnewline echo text}
check {exec printf {a\r\nb\n\n}}
check {exec tr a-z A-Z << "from a string"}
check {exec echo first > $scratch; exec echo second >> $scratch; exec cat < $scratch}
check {exec sh -c {echo out; echo error >&2} >& $scratch; onDisk}
check {exec sh -c {echo out; echo error >&2} 2>> $scratch; onDisk}
check {exec sh -c {echo out; echo error >&2} 2>@1}
check {exec sh -c {echo error >&2} |& tr a-z A-Z}
check {exec sh -c {echo named > /dev/stdout} | cat /dev/stdin}
check {set out [open $scratch w]; puts $out before; exec echo child >@$out; puts $out after; close $out; onDisk}
check {lassign [chan pipe] in out; set pids [exec echo a | cat >@ $out &]; close $out; list [llength $pids] [read $in]}
check {exec -ignorestderr sh -c {echo "to stderr" >&2}}
check {exec echo inherited >@ stdout}
check {set env(GREETING) hello; exec sh -c {echo $GREETING}}
check {cd ..; set same [expr {[exec pwd -P] eq [pwd]}]; cd cases; set same}
check {exec [info nameofexecutable] << {puts [expr {6 * 7}]}}

# More than any pipe holds, in both directions and on stderr.
set large [string repeat "0123456789abcde\n" 100000]
check {string length [exec cat | cat << $large]}
check {catch {exec sh -c {cat >&2} << $large} message; string length $message}

checkNameless {exec sh -c {exit 3}}
checkNameless {exec sh -c {echo out; exit 3}}
checkNameless {exec sh -c {echo out; echo error >&2}}
checkNameless {exec sh -c {kill -TERM $$}}
checkNameless {exec yes | head -n 1}
foreach words {
    no-such-program ./exec.tcl {{}} {} {-fast ls} | {echo |} {echo | | cat} {cat <} {cat < missing} {echo > missing/file}
    {echo 2>@1 more} {echo >@ nothing} &
} {
    checkCode "exec $words"
}
checkNameless {exec echo >@ [open $scratch]}
check {list [string is integer -strict [pid]] [pid stdin]}
checkCode {pid nothing}
