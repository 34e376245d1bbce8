# tclscope-ignore-file
set volume 3
array set colours {red 1 green 2}
set colours(blue) 3
proc scale {value {factor 2} args} {}
namespace eval tools {proc hammer {} {}; variable weight 1}
proc typing {size} {
    set sum 0
    puts $s ;#@ completion {$s|} {size sum} volume
    puts $::vo ;#@ completion {vo|} volume
    puts "a $tools::" ;#@ completion {::|} weight
    incr  ;#@ completion {incr |} {size sum} puts
    global v ;#@ completion {v|} volume
    if {$size > sq} {} ;#@ completion {sq|} sqrt
    if {[sca]} {} ;#@ completion {sca|} {scale scan}
     ;#@ completion {    |} {scale puts tools::} lpop
    ham ;#@ completion {ham|} tools::hammer
    puts {sca} ;#@ completion {sca|} {}
    # sca ;#@ completion {sca|} {}
    puts [string  ;#@ completion {string |} {length map} {insert puts}
}
proc moreTyping {} {
    puts $::colours( ;#@ completion {(|} {red green blue}
}
set colours(r ;#@ completion {(r|} red blue
string is  ;#@ completion {is |} {integer double}
lsort - ;#@ completion {-|} {-unique -command}
package require  ;#@ completion {require |} {Tk msgcat}
fileevent stdin  ;#@ completion {stdin |} {readable writable}
scale 1  ;#@ signature {1 |} {scale value ?factor? ?arg ...?} ?factor?
scale 1 2 3 4 ;#@ signature {3 |} {scale value ?factor? ?arg ...?} {?arg ...?}
string range abc  ;#@ signature {abc |} {string range string first last} first
puts [lindex $volume ] ;#@ signature {volume |} {lindex list ?index ...?} {?index ...?}
