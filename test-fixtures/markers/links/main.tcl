source [file join [file dirname [info script]] helpers.tcl]
proc main {} {
    fill answer ;#@ mark answer answer; hover fill {"name" names a variable in the caller, which it sets}
    puts $answer ;#@ mark answerUse answer; definition answer answer; completion {$a|} answer
    #@ references answer answer answerUse link write; rename answer reply answer answerUse
}
proc wrappers {} {
    refill a
    forward b ;#@ mark forwarded b
    handOver c ;#@ mark handed c
    middle d
    fillAll e f
    countDown g 3
    puts $a$b$c$d$e$f$g
    ignore h
    puts $h ;#@ diagnostic h unset-variable
    show missing ;#@ diagnostic missing unset-variable
    fillArray table
    puts $table ;#@ diagnostic table array-mismatch
    fillGlobal wide
}
proc scripts {} {
    each word {a b} {set last $word} ;#@ mark word word; definition {$w|ord} word
    twice {puts $lats} ;#@ diagnostic lats unset-variable {did you mean "last"}
    twice {llength} ;#@ diagnostic llength argument-count
    assert {$last ne $nothing} ;#@ diagnostic nothing unset-variable
}
proc fixedName {} {
    start
    puts $state ;#@ mark stateUse state; rename state phase stateUse stateTarget stateLink stateSet stateOther
}
proc otherCaller {} {
    start
    return $state ;#@ mark stateOther state
}
set hits 0 ;#@ mark hits hits; references hits hits hitsTarget counter counterUse; rename hits visits hits hitsTarget
fill top ;#@ mark top top
puts $top$wide$configured ;#@ definition top top
ignore neglected
puts $neglected ;#@ diagnostic neglected unset-variable
