source ../check.tcl

check {if 1 {list a}}
check {if 0 {list a}}
check {if no then {list a} elseif off then {list b} else {list c}}
check {if 0 {list a} {list b}}
check {list before; if {[list 0]} {}}
check {lmap truth {yes true on 2 0.1 t No fal 0.0 0x0 { 1 }} {if {$truth} {list 1} else {list 0}}}
check {set test {1 < 2}; set body {list computed}; if $test $body}
checkCode {if {"word"} {}}
checkCode {if {""} {}}
checkCode {if {NaN} {}}
checkCode {if {1 +} {}}
checkCode {if}
checkCode {if 1}
checkCode {if 1 then}
checkCode {if 0 {} elseif}
checkCode {if 0 {} else}
checkCode {if 0 {} else {} extra}
check {if 1 {list fine} else {"unbalanced}}
checkLocal {foreach n {1 2} {if {[if {$n == 1} continue; list 1]} {return $n}}}

check {switch b {a {list 1} b {list 2} default {list 3}}}
check {switch z a {list 1} default {list 3}}
check {switch z {a {list 1}}}
check {switch default {default {list 1} other {list 2}}}
check {switch z {default {list 1} other {list 2}}}
check {switch a {a - b - c {list shared} a {list late}}}
check {switch -- -x {-x {list dash}}}
check {switch -x {-x {list dash}}}
check {switch [expr {1.0}] {1 {list integer} 1.0 {list double}}}
check {switch {} {{} {list empty}}}
check {switch __proto__ {constructor {list 1} default {list 2}}}
check {switch -glob abc {a {list 1} a?c {list 2} * {list 3}}}
check {switch -nocase -- ÉA {éa {list 1}}}
check {switch -glob -nocase -- ABC {a* {list 1}}}
check {switch -regexp -- abc {^b {list 1} c$ {list 2}}}
check {switch -regexp -matchvar parts -indexvar places -- abc {(b)(x)?(c) {list $parts $places}}}
check {switch -regexp -matchvar parts -- abc {x {} default {list $parts}}}
check {set pattern b; switch b $pattern {list substituted}}
check {switch b {$pattern {list substituted} default {list literal}}}
checkLocal {foreach n {1 2 3} {switch $n {1 continue 3 break}; lappend seen $n}; set seen}
checkCode {switch a}
checkCode {switch a {}}
checkCode {switch a {b}}
checkCode {switch a {b -}}
checkCode {switch a {# two words
    a {}}}
checkCode {switch -bad a {a {}}}
checkCode {switch -glob -exact a {a {}}}
checkCode {switch -matchvar parts a {a {}}}
check {switch -regexp a {( {}}}
check {case abc in {x a*} {list 1} default {list 2}}
