source ../check.tcl

proc hex {bytes} { binary encode hex $bytes }
set text [join [lmap n [split [expr {3**4000}] ""] {lindex {zero one two three four five six seven eight nine} $n}]]

# Data
check {list [zlib crc32 $text] [zlib crc32 b [zlib crc32 a]] [zlib crc32 a -1] [zlib crc32 {}]}
check {list [zlib adler32 $text] [zlib adler32 b [zlib adler32 a]] [zlib adler32 {}]}
check {lmap level {0 1 6 9} {zlib crc32 [zlib compress $text $level]}}
check {list [hex [zlib deflate abcabcabc]] [hex [zlib gzip a]] [hex [zlib compress \u0141]]}
check {string equal [zlib inflate [zlib deflate [string repeat $text 30]]] [string repeat $text 30]}
check {zlib decompress [zlib compress abc]trailing}
check {hex [set packed [zlib gzip a -level 9 -header {comment c filename é crc 1 os 5 time 99 type text}]]}
check {list [zlib gunzip $packed -headerVar header] $header}
check {list [zlib gunzip [zlib gzip a] -headerVar header] $header}
checkCode {zlib bogus}
checkCode {zlib crc32}
checkCode {zlib compress a 10}
checkCode {zlib inflate a 1}
checkCode {zlib gzip a -level}
checkCode {zlib gzip a -bogus 1}
checkCode {zlib gunzip abc}
checkCode {zlib decompress [string range [zlib compress abcdef] 0 end-2]}
check {list [package present zlib] [zlib::pkgconfig list]}
# Streams
check {set stream [zlib stream compress]}
check {list [hex [$stream add abc]] [hex [$stream add -flush def]] [$stream checksum]}
check {$stream flush; hex [$stream get]}
check {$stream put -fullflush x; list [hex [$stream get 2]] [hex [$stream get]]}
check {$stream finalize; hex [$stream get]}
checkCode {$stream put x}
check {$stream reset; zlib decompress [$stream add -finalize again]}
checkCode {$stream put -flush -finalize x}
checkCode {$stream add -buffer x}
checkCode {$stream header}
checkCode {$stream eof 1}
check {$stream close; info commands $stream}
check {set stream [zlib stream decompress]}
check {$stream put [zlib compress abcdef]; list [$stream get 2] [$stream eof] [$stream get] [$stream eof]}
checkCode {$stream put x}
check {hex [set packed [[zlib stream compress -dictionary abc] add -finalize abcabc]]}
checkCode {$stream reset; $stream add $packed}
check {$stream add -dictionary abc {}}
check {[zlib stream inflate -dictionary abc] add [[zlib stream deflate -dictionary abc] add -finalize abcabc]}
checkCode {zlib stream gunzip -level 1}
checkCode {zlib stream gzip -level}
# Channels
set file [file tempfile path]
fconfigure $file -translation binary
check {zlib push gzip $file -header {filename inner}; puts -nonewline $file $text; flush $file; fconfigure $file -checksum}
check {fconfigure $file -flush sync; chan pop $file; puts -nonewline $file after; seek $file 0}
check {zlib push gunzip $file; list [string equal [read $file] $text] [eof $file] [fconfigure $file -header]}
checkCode {fconfigure $file -limit 0}
check {chan pop $file; read $file}
check {seek $file 0; zlib push decompress $file; catch {read $file} message; set message}
close $file
file delete $path
checkCode {zlib push gzip stdin}
checkCode {zlib push gunzip stdout}
checkCode {zlib push gzip stdout -level}
checkCode {zlib push gzip stdout -dictionary x}
