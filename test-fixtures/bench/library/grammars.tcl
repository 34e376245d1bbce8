# Third-party code: tcllib's parser tools and finite automata, which lean on TclOO, snit and many small calls.
package require pt::pgen
package require grammar::fa
package require grammar::fa::op

# The generated code ends in a return.
apply [list {} [pt::pgen peg {
    PEG calculator (Sum)
        Sum     <- Product (('+' / '-') Product)* ;
        Product <- Factor (('*' / '/') Factor)* ;
        Factor  <- '(' Sum ')' / Number ;
        Number  <- '-'? <ddigit>+ ;
    END;
} oo -class calculator -package calculator]]
calculator create parser
for {set i 0} {$i < 400} {incr i} {
    append trees [parser parset [string repeat "($i+12)*3-4/(5+$i)+" 4]1]
}

grammar::fa::op::constructor grammar::fa
set letter {| {S a} {S b}}
grammar::fa automaton fromRegex [list . [list * $letter] {S a} {*}[lrepeat 5 $letter]]
automaton determinize
automaton minimize
puts "[zlib crc32 $trees] [llength [automaton states]]"
