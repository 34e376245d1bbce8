source ../check.tcl

proc hex {args} { binary encode hex [binary format {*}$args] }
proc fields {hex format} { list [binary scan [binary decode hex $hex] $format a b] {*}[lmap name {a b} { if {![info exists $name]} continue; set $name }] }
check {hex {a3 A3 a*} a b \u1234}
check {hex {b3 B10 h* H3} 101 1111000011 abc abc}
check {hex {c s S i I} 257 1 -2 0x12345678 4294967295}
check {hex {w W c2 s*} -1 9007199254740993 {1 2 3} {4 5}}
check {hex {r R R q Q} 1 1e100 NaN -0.0 -NaN(12)}
check {hex {a3 X* a @5 X2 x @* a} abc d e}
check {string length [binary format a5000x5000 a]}
checkCode {binary format a}
checkCode {binary format z}
checkCode {binary format @}
checkCode {binary format x*}
checkCode {binary format c2 1}
checkCode {binary format c x}
checkCode {binary format b 2}
checkCode {binary format H g}
checkCode {binary format d x}

check {fields 61200020 {A* X* a*}}
check {fields a5f0 {b3 B*}}
check {fields a5f0 {h* @1 H}}
check {fields fffe {c cu}}
check {fields fffefdfc {s* @0 Iu}}
check {fields ffffffffffffffff {w X* wu}}
check {fields 3fc000007fc00001 {R R}}
check {fields ffffffffffffffff Q}
check {fields 0102 {c x5 c}}
checkCode {binary scan a a}

check {binary encode base64 -maxlen 5 -wrapchar | abcdefgh}
check {binary encode uuencode -maxlen 9 abcdefgh}
check {binary decode hex "61 62\n6"}
check {list [binary decode base64 {Y*W J-j}] [binary decode base64 YQ==YQ==] [binary decode base64 -strict YQ]}
check {binary decode uuencode [binary encode uuencode [string repeat abcd 30]]}
checkCode {binary encode base64 -maxlen -1 a}
checkCode {binary encode uuencode -wrapchar | a}
checkCode {binary encode he a}
checkCode {binary decode hex -strict {6 1}}
checkCode {binary decode base64 -strict YQ==YQ==}
checkCode {binary decode base64 -strict YWJjY}
checkCode {binary decode uuencode -strict "#86\n)C"}
checkCode {binary decode uuencode {#86)Cz}}
check {fields 00112233445566778899aabb H21}
check {hex Q {NaN( 1 2)}}
check {binary encode base64 -maxlen 76 -maxlen 4 -wrapchar | abcdefgh}
