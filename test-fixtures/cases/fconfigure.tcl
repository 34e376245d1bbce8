source ../channels.tcl

foreach name {stdin stdout stderr} { check "fconfigure $name" }
set file [holding "" r+]
check {fconfigure $file}
check {fconfigure $file -translation {cr crlf} -eofchar {a b} -buffering l -buffersize 10 -blocking no; fconfigure $file}
check {fconfigure $file -translation binary; fconfigure $file}
check {fconfigure $file -translation auto -encoding cp1252; list [fconfigure $file -t] [fconfigure $file -en]}
check {fconfigure $file -encoding {}; fconfigure $file -encoding}
check {lmap size {0 -5 99999999} { fconfigure $file -buffersize $size; fconfigure $file -buffersize }}
check {fconfigure stdin -eofchar}
foreach options {
    -b -speed {-speed 1} {-blocking 1 -buffering} {-blocking perhaps} {-buffering some} {-buffersize big}
    {-encoding klingon} {-eofchar {a b c}} {-eofchar \u00e9} {-translation dos} {-translation {}}
} {
    checkCode "fconfigure \$file $options"
}
