source ../check.tcl

check {split "a b\tc\nd\re\vf"}
check {split "" ,}
check {split ,a,,b, ,}
check {split a.b,c .,}
check {split {a {b}} ""}
check {llength [split a\ud83d\ude00b ""]}
check {llength [split a\ud83d\ude00b\ud83d\ude01c \ud83d\ude00]}
checkCode {split}
