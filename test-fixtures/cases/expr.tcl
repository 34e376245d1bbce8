source ../check.tcl

# Each expression is computed from constants, and again with its operands in variables.
proc binary_ {left operator right} {
    catch [list expr "$left $operator $right"] folded
    catch {apply [list {a b} "expr {\$a $operator \$b}"] $left $right} computed
    puts "$left $operator $right => $folded[expr {$folded eq $computed ? "" : " or $computed"}]"
}
foreach {left right} {
    7 2  -7 2  7 -2  0 -5  1 0  2147483647 2147483649  4294967296 -4294967297  9007199254740991 2  -9007199254740991 -3
    9223372036854775807 -1  -9223372036854775808 -1  100000000000000000000 -7  7.5 2  1e308 1e-308  0.0 0  9007199254740993 9007199254740992.0
} {
    foreach operator {+ - * / % & | ^ < ==} {binary_ $left $operator $right}
}
foreach left {0 1 -1 -5 4294967295 -9007199254740991 18446744073709551616} {
    foreach right {-1 0 1 31 32 53 64} {
        foreach operator {<< >>} {binary_ $left $operator $right}
    }
}
foreach {left right} {2 10  2 64  -3 41  2 -1  -1 -3  0 0  0 -1  2.0 0.5  -8 0.5  10 308.0  10.0 400  1.1 100  7 1000000000} {
    binary_ $left ** $right
}

foreach expression {
    {1 + 2 * 3 ** 2 ** 2} {-2 ** 2} {1 < 2 == 1} {1 | 2 ^ 3 & 4} {1 << 2 + 1} {0 ? 1 : 0 ? 2 : 3} {!0 + ~0} {- -+1}
    {0x1F + 0o17 + 0b11 + 017} {08} {1.e2 + .5} {1e17} {1e16} {1e-4} {1e-5} {0.1 + 0.2} {-0.0} {1 / 3.0} {Inf - Inf} {-Inf} {NaN}
    {"0x10"} {" 12 "} {"1e2"} {"word"} {{a b}} {true} {yes && on} {"a" < "B"} {"10" < "9"} {"10" < "9x"} {1 == 1.0} {1 eq 1.0}
    {"a" in {b a}} {"" ni {}} {1 in "\{"} {0 && [error no]} {1 || [error no]} {1 ? 2 : [error no]} {2 && "word"}
    {"a" + 1} {"" + 1} {1.5 % 2} {~1.0} {!"word"} {} {1 +} {1 2} {(1} {1)} {1 ? 2} {word} {1 = 2} {$} {max(1,)} {1 # 2}
    {abs(-9223372036854775808)} {abs(-0.0)} {int(-2.7)} {int(1e19)} {wide(2 ** 64 + 5)} {entier(1e20)} {int(Inf)} {double(2 ** 70 + 2 ** 30)}
    {round(2.5)} {round(-2.5)} {round(0.49999999999999994)} {round(1e20)} {floor(-0.5)} {ceil(-0.5)} {bool("on")} {bool(0.0)}
    {isqrt(10 ** 40 - 1)} {isqrt(-1)} {sqrt(2)} {sqrt(-1)} {sqrt(10 ** 400)} {pow(2, 10)} {pow(0, -1)} {fmod(-7, 2)} {fmod(1, 0)} {hypot(3, 4)}
    {exp(1)} {exp(1000)} {log(0)} {log(-1)} {log(10)} {log10(1000)} {sin(1)} {cos(1)} {tan(1)} {asin(2)} {acos(-1)} {atan2(1, -1)} {tanh(0.5)}
    {max(1, 2.0, 2)} {min(3, 0x2)} {max()} {sin()} {sin(1, 2)} {sin("a")} {unknown(1)} {srand(1)} {rand()} {srand(1.5)}
} {
    checkCode [list expr $expression]
}

# The last digit, for arguments at which JavaScript's own functions often miss it. At these the C library gives
# the nearest double, as it does for all but about one argument in a thousand.
foreach function {exp($x) log($x) sin($x) cos($x) tan($x) asin($x/9) acos($x/8) atan($x) atan2(-$x,3) cosh($x) hypot($x,3) pow(1.05,$x) -$x**7} {
    puts "$function [lmap n {1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20} {set x [expr {$n * 0.37}]; expr $function}]"
}
check {set pi [expr {acos(-1)}]; lmap n {0.5 1 1.5 2 4 7} {list [expr {sin($n * $pi)}] [expr {cos($n * $pi)}] [expr {tan($n * $pi)}]}}
check {lmap {a b} {2 -1074  2 1023  -2 -3  -1 1e300  9 0.5  3 36  1e-300 1  0.5 Inf  -0.0 3  1000 -2} {expr {pow($a, $b)}}}

check {set sum {1 + 2}; list [expr $sum * 3] [expr {$sum}] [expr "($sum) * 3"]}
checkLocal {set a -2; set b 010; set c 1e3; list [expr $a ** 2] [expr 1 -$a] [expr $b + 1] [expr $c] [expr $a$b] [expr $a.5]}
checkLocal {set a {[incr b]}; set b 1; list [expr $a + $a] [expr {$b + [incr b] + $b}]}
check {proc tcl::mathfunc::twice {x} {expr {2 * $x}}; expr {twice(twice(1.5))}}
check {namespace eval space {namespace eval tcl::mathfunc {proc abs {x} {return own}}; expr {abs(1)}}}
check {set tcl_precision 5; set short [string cat [expr {1 / 3.0}] ""]; string length $short; set tcl_precision 0; list $short [expr {2 / 3.0}]}

namespace path tcl::mathop
foreach call {
    + {+ 1 2 3.5} * {- 1} {- 10 1 2} - {/ 2} {/ 100 3 2} {% 7} {** 2 3 2} ** & {| 1 2 4} {^ 7 1} {~ 1} {! yes} {<< 1 70}
    < {< 1 2 3} {< 1 3 2} {== 1 1.0 0x1} {eq a a b} {!= 1 2} {ne a} {in a {a b}} {ni a {a b}} {+ a} {/ 1 0}
} {
    check $call
}
