source ../channels.tcl

set file [holding "0123456789" r+]
check {seek $file 3; list [tell $file] [read $file 2] [tell $file]}
check {seek $file -1 current; read $file 1}
check {seek $file -2 end; list [read $file] [eof $file]}
check {seek $file 0; list [eof $file] [read $file 1]}
check {puts -nonewline $file ab; list [tell $file] [read $file 1] [onDisk]}
check {seek $file 12; puts -nonewline $file z; flush $file; onDisk}
check {seek $file 4; chan truncate $file; onDisk}
check {chan truncate $file 6; onDisk}
checkNameless {seek $file -1}
checkNameless {seek $file 0 middle}
checkNameless {seek $file far}
checkNameless {chan truncate $file -1}

# A child process starts at the position, and moves it.
check {seek $file 2; exec head -c 2 <@ $file}
check {seek $file 1; exec printf XY >@ $file; puts -nonewline $file !; flush $file; list [tell $file] [onDisk]}

# Past 4 GB, in a sparse file.
check {seek $file 5000000000; puts $file far; tell $file}
check {seek $file -4 end; list [tell $file] [gets $file] [file size $scratch]}
check {seek $file -4294967296 current; tell $file}
close $file

lassign [chan pipe] in out
checkNameless {seek $in 0}
check {tell $in}
