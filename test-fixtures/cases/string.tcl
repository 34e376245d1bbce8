source ../check.tcl

check {string length a\0é}
check {string bytelength \0é\u1234\ud83d\ude00}
check {list [string index abc end] [string index abc 3] [string index abc -1]}
check {list [string range abcd 1 end-1] [string range abcd 3 1] [string range 12345 -2 1]}
check {list [string first a banana] [string first a banana 2] [string first {} a] [string first a a end+1]}
check {list [string last an banana] [string last an banana 3] [string last a a -1]}
check {lmap at {-1 1 2 3 9} { list [string wordstart {ab cd} $at] [string wordend {ab cd} $at] }}

check {list [string compare a b] [string compare b a] [string compare 10 9] [string compare -nocase A a]}
check {list [string equal 1 1.0] [string equal [list] ""] [string equal -length 2 -nocase abc ABd]}
check {list [string match {a*[b-d]?} axcz] [string match -nocase A* a] [string match {\*} a]}
checkCode {string compare - a b}
checkCode {string equal -length a b}
checkCode {string match -x a b}

check {string cat a {} 1}
check {list [string repeat ab 2] [string repeat ab -1]}
checkCode {string repeat abc 1000000000}
check {list [string replace abcd 1 2 X] [string replace abcd 2 1 X] [string replace abcd 4 5 X] [string replace abcd -1 0]}
check {string equal [string reverse a\ud83d\ude00b] b\ud83d\ude00a}

check {list [string toupper aßéᾳɐ] [string tolower İΣȺ] [string totitle ǆA] [string totitle abcDEF 2 4] [string toupper abc 1]}
check {list [string trim " \0\u3000a b\n"] [string trimleft xyaxy yx] [string trimright xyaxy yx] [string trim aa a]}

check {string map {ab 1 a 2 {} 3 b a} aabbc}
check {string map {a {$&}} banana}
check {string map -nocase {AB x É y} aBéc}
check {string map [dict create a 1 á 2] aá}
checkCode {string map {a} b}
checkCode {string map -x {} b}

check {tcl::prefix all {apple apricot berry} ap}
check {tcl::prefix longest {apple apricot berry} a}
check {tcl::prefix match {apple apricot berry} b}
check {tcl::prefix match -error {} {apple} b}
checkCode {tcl::prefix match -message fruit {apple apricot berry} ap}
checkCode {tcl::prefix match -exact {apple} a}
checkCode {tcl::prefix match {} a}
checkCode {apply {{} {tcl::prefix match -error {-errorcode FRUIT} {apple} b}}}
checkCode {tcl::prefix match -error {a} {} b}
check {lmap pattern {*an *a*a *x* **a *?a *\\a b*n*} { string match $pattern banana }}
