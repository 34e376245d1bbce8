source ../check.tcl

proc verdicts {class args} {
    lmap text $args { expr {[string is $class -failindex at $text] ? "yes" : $at} }
}
foreach class {alnum alpha ascii control digit graph lower print punct space upper wordchar xdigit} {
    check [list verdicts $class a F 7 _ + " " \t é \u0663 \u2028 \u200b aF7!]
}
check {verdicts integer 12 { -0x1f } 4294967295 4294967296 12a { 12 a} 089 0x + 1.5 { }}
check {verdicts wideinteger 18446744073709551615 -18446744073709551615 18446744073709551616 1e5}
check {verdicts entier 99999999999999999999999 99999999999999999999999x}
check {verdicts double 1 1e999 NaN -inf .5 1e 1.5e+x 08 08.5 infinit 0b12}
check {verdicts boolean 0 1 2 00 y tr o of TRUE}
check {verdicts true 1 yes 0 1.0}
check {verdicts false 0 n 1}
check {verdicts list {a {b c}} {a {b}c} "  a  \{"}
check {list [string is digit ""] [string is digit -strict ""] [string is list -strict ""] [string is int -s 1]}
checkCode {string is nothing a}
checkCode {string is alpha -x a}
checkCode {string is alp -failindex a}
