source ../check.tcl

# The longest match, not the first
check {regexp -inline {a|ab|abc} abcd}
check {regexp -inline {(week|wee)(night|knights)} weeknights}
check {regexp -inline {(a|ab)(c|bcd)(d*)} abcd}
check {regexp -inline {x*(xy)?} xxy}
# The first quantifier decides for the whole
check {regexp -inline {(.*?)(\d+)} abc123}
check {regexp -inline {^\s*(.*?)\s*$} "  a b  "}
check {regexp -inline {a+b*?} aabb}
check {regexp -inline {<(.+?)>} <a><b>}
# Groups under quantifiers
check {regexp -inline -indices {(a*)*} bc}
check {regexp -inline -indices {(a*)+} aab}
check {regexp -inline -indices {(a+)*} aab}
check {regexp -inline {((a)|b)*} ab}
check {regexp -inline {(a){0}b} ab}
# Back references
check {regexp -inline {(\w+) \1} "one two two"}
check {regexp -inline -nocase {(a)\1{2}} xaAab}
check {regexp {^(a)?\1b} b}
check {regexp -inline {^(.+)\1+$} abcabcabc}
# Constraints, classes and embedded options
check {regexp -all -inline {\m\w} "one two_three été"}
check {regexp -inline {\d+(?!px|\d)} "12px 34em"}
check {regexp -inline {(?=.*\d)\w+} "ab c1"}
check {regexp -inline {\d+} "x\u0663\u0664"}
check {regexp -inline {[[:upper:]][[:lower:]]+} "aÉté"}
check {regexp -nocase -inline {[à-þ]+} ÉÈ}
check {regexp -inline {(?xi) A \s B  # comment} "a b"}
check {regexp -inline {***=a.b} "axb a.b"}
check {regexp -inline {(?b)\(a\)\1+} aa+}
check {regexp -inline {a\b} "a\b"}
check {regexp {a$} "a\n"}
check {regexp -inline {a.b} "a\nb"}
check {regexp -all -inline -line {^.*$} "a\n\nb\n"}
check {regexp -linestop -inline {[^x]+} "a\nb"}
check {regexp -lineanchor -inline {^b.c} "a\nb\nc"}
check {regexp -expanded {a b} ab}
# Variables, -all and -start
check {list [regexp {(a)(x)?} ba whole first second extra] $whole $first $second $extra}
check {list [regexp -indices {(a)(x)?} ba whole first second extra] $whole $first $second $extra}
check {list [regexp -all {(\d)} a1b2c3 whole digit] $digit}
check {list [regexp z abc whole] $whole}
check {regexp -all -inline -indices {b*} abc}
check {regexp -all -inline -indices {\y} {ab c}}
check {regexp -all {^a} aaa}
check {regexp -all {\Aa} aaa}
check {regexp -start 2 {^b} "a\nb"}
check {regexp -start 1 {^b} ab}
check {regexp -start 1 -inline -indices {\m(b)} ab}
check {regexp -start end-1 -inline . abc}
check {regexp -start -3 -inline . abc}
check {regexp -start 10 -inline -indices {$} abc}
check {regexp -- -a b-a}
check {regexp -about {(a)(?:b)*?\1}}
check {regexp -about {a^}}
# Texts on which backtracking would not finish
set long [string repeat a 200000]
check {regexp {(a+)+$} ${long}b}
check {regexp -indices -inline {(a+)+b} ${long}b}
check {regexp {(a|aa)*c} $long}
check {regexp {a*a*a*a*a*b} $long}
check {regexp -inline {(\w+)\s} $long}
check {regexp "^[string repeat a? 40][string repeat a 40]\$" [string repeat a 40]}
check {regexp -all {a.*?} $long}
check {regexp -indices -inline {^(?:a|b)*$} [string repeat $long 50]}
check {regexp -indices -inline {[ab]*a[ab]{14}c} [string map {0 a 1 b} [join [lmap n [split [expr {7**4000}] ""] {format %b $n}] ""]]c}
# Errors
checkCode {regexp a}
checkCode {regexp -start}
checkCode {regexp -start x a b}
checkCode {regexp -bogus a b}
checkCode {regexp -inline a b c}
checkCode {regexp ( a}
checkCode {regexp {a{2,1}} a}
checkCode {regexp {[b-a]} a}
checkCode {regexp {\1} a}
checkCode {array set table {}; regexp a a table}

# A pattern from a variable may start with a dash, if no match variables follow.
foreach call {{$signed -1} {-nocase $signed -1} {$signed -1 match} {-inline $signed -1} {{*}[list $signed -1]}} {
    checkLocal "set signed {-?\\d}; regexp $call"
}
