proc fill {name} {
    upvar 1 $name target ;#@ mark link target; hover target {target → $name (in the caller)} {target → answer (main)}
    #@ definition target inner answer forwarded handed top
    set target 42 ;#@ mark write target; definition target link; rename target slot link write
}
proc refill {name} {upvar 1 $name inner; fill inner} ;#@ mark inner inner
proc forward {name} {uplevel 1 [list fill $name]}
proc handOver {name} {tailcall fill $name}
proc fillTwoUp {name} {upvar 2 $name far; set far 1}
proc middle {name} {fillTwoUp $name}
proc fillAll {args} {foreach name $args {upvar 1 $name one; set one 1}}
proc fillArray {name} {upvar 1 $name table; set table(key) 1}
proc fillGlobal {name} {upvar #0 $name shared; set shared 1}
proc show {name} {upvar 1 $name value; puts $value}
proc ignore {name} {return $name}
proc each {variable items body} {
    upvar 1 $variable item
    foreach item $items {uplevel 1 $body}
}
proc twice {body} {uplevel 1 [list each _ {1 2} $body]}
proc assert {condition} {uplevel 1 [list expr $condition]}
proc start {} {
    upvar 1 state state ;#@ mark stateTarget { <state> s}; mark stateLink {e <state>}
    set state ready ;#@ mark stateSet state
}
proc tally {} {
    upvar #0 hits counter ;#@ mark hitsTarget hits; mark counter counter; hover counter {counter → ::hits}
    incr counter ;#@ mark counterUse counter
}
proc countDown {name steps} {
    upvar 1 $name left
    set left $steps
    if {$steps > 0} {uplevel 1 [list countDown $name [incr steps -1]]}
}
set configured 1
