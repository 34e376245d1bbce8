source ../check.tcl
source ../scratch.tcl

inScratchDirectory {
    # Versions
    checkCode {lmap {a b} {1 1.0.0 1.10 1.9 1.3a1 1.3 1.3b1 1.3a9 01 1 99999999999999999999 99999999999999999998} {package vcompare $a $b}}
    checkCode {lmap need {1 1.2 1.3 2 0- 1.3- 1-2 1-1.2.5 1.2.5-1.2.5 1.2-1.2} {package vsatisfies 1.2.5 $need}}
    checkCode {lmap need {2 2- 1-2 2a1 2b1} {package vsatisfies 2a1 $need}}
    checkCode {package vcompare 1.x 2}
    checkCode {package vcompare 1a2b3 2}
    checkCode {package vsatisfies 1 1-2-3}
    checkCode {package vsatisfies 1}

    # The database
    checkCode {package provide a 1; package provide a 1.0; package provide a}
    checkCode {package provide a 2}
    checkCode {package require a 2 3-4 5-5}
    checkCode {package present -exact a 1}
    checkCode {package present b 2}
    checkCode {package require -exact b 2}
    checkCode {package require -exact b}
    foreach version {1.0 2.1 2.5b1 1.5} {
        package ifneeded c $version [list package provide c $version]
    }
    checkCode {list [package versions c] [package ifneeded c 1] [package ifneeded c 9] [expr {"c" in [package names]}]}
    checkCode {package require c 1}
    checkCode {package forget c; list [package versions c] [package provide c]}
    foreach version {2.1 2.5b1} {
        foreach name {d e} { package ifneeded $name $version [list package provide $name $version] }
    }
    checkCode {list [package require d] [package prefer latest] [package prefer stable] [package require e]}

    # Scripts that fail
    checkTrace {package ifneeded f 1 {error oops}; package require f}
    checkTrace {package ifneeded f 1 {}; package require f}
    checkTrace {package ifneeded f 1 {package provide f 2}; package require f}
    checkTrace {package ifneeded f 1 {package provide f 1; break}; package require f}
    checkTrace {package ifneeded f 1 {package require -exact f 1}; package require f}
    checkCode {package provide f}

    # The script runs globally, and may yield.
    checkCode {package ifneeded g 1 {set level [info level]; yield paused; package provide g 1}}
    checkCode {list [coroutine loader apply {{} {package require g}}] [loader] $level}

    # Indexes
    put lib/one/pkgIndex.tcl {package ifneeded one 1.0 [list source [file join $dir one.tcl]]}
    put lib/one/one.tcl {package provide one 1.0; set origin [info script]}
    put lib/pkgIndex.tcl {if {"$dir/more" ni $auto_path} {lappend auto_path $dir/more}}
    put lib/more/two/pkgIndex.tcl {package ifneeded two 2 {package provide two 2; set winner lib}}
    put late/two/pkgIndex.tcl {package ifneeded two 2 {package provide two 2; set winner late}}
    put late/broken/pkgIndex.tcl {error unreadable}
    proc tclLog {message} { puts "log: $message" }
    checkCode {set auto_path {lib late}; list [package require one] $origin [package require two] $winner}
    checkCode {set previous [package unknown]; package unknown {lappend asked}; catch {package require h 1 2-}; catch {package require h}; set asked}
    checkCode {package unknown $previous}

    # Writing indexes
    put made/first.tcl {package provide first 1.1; package require other; proc first {} {return 1}}
    put lazy/second.tcl {package provide second 2; namespace eval second {namespace export run; proc run {} {return 2}}}
    checkCode {pkg_mkIndex made; pkg_mkIndex -lazy lazy; lmap name {made lazy} {regexp -inline -line {^package.*} [get $name/pkgIndex.tcl]}}
    checkCode {set auto_path {made lazy}; package require first; package require second; list [first] [info commands second::*] [second::run]}
    checkCode {pkg::create -name a -version 1 -source a.tcl -load {b.so {x y}} -source {{c d.tcl} z}}
    checkCode {pkg::create -name a}
    checkCode {pkg_mkIndex -quickly made}
}
