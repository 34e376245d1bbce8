# SYNTAX TEST "source.tcl" "Commands, words and substitutions"
  proc ::app::greet {name {greeting "hi"} args} {
# ^^^^ keyword.other.definition.tcl
#      ^^^^^^^^^^^^ entity.name.function.tcl
#                    ^^^^ variable.parameter.tcl
#                          ^^^^^^^^ variable.parameter.tcl
#                                   ^^^^ string.quoted.double.tcl
#                                         ^^^^ variable.parameter.tcl
      # says hello
#     ^^^^^^^^^^^^ comment.line.number-sign.tcl
      puts "$greeting, [string toupper $name]\n"
#           ^^^^^^^^^ string.quoted.double.tcl variable.other.tcl
#                              ^^^^^^^ support.function.subcommand.tcl
#                                            ^^ constant.character.escape.tcl
      return -code ok {*}$args
#     ^^^^^^ keyword.control.tcl
#                     ^^^ keyword.operator.expansion.tcl
#                        ^^^^^ variable.other.tcl
  }
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  set total(a) $::ns::table($key,[incr i]):rest
#     ^^^^^ variable.other.assignment.tcl
#              ^^^^^^^^^^^^ variable.other.tcl
#                           ^^^^ variable.other.tcl
#                                 ^^^^ support.function.tcl
#                                         ^^^^^ - variable.other.tcl
  puts {$literal [text]} 0x1F -2.5e3 v1
#       ^^^^^^^^^^^^^^^ string.quoted.other.braces.tcl - variable.other.tcl meta.embedded.substitution.tcl
#                        ^^^^ constant.numeric.tcl
#                             ^^^^^^ constant.numeric.tcl
#                                    ^^ - constant.numeric.tcl
  puts if; list else
#      ^^ - keyword.control.tcl
#          ^^^^ support.function.tcl
#               ^^^^ - keyword.control.tcl
  setup; iffy
# ^^^^^ entity.name.function.call.tcl - support.function.tcl
#        ^^^^ - keyword.control.tcl
  after 10 {incr n; puts $n}
#           ^^^^ support.function.tcl
#                   ^^^^ support.function.tcl
#                        ^^ variable.other.tcl
  mine {a list of words}
#         ^^^^ - support.function.tcl

  for {set i 0} {$i < 10} {incr i} {
#      ^^^ support.function.tcl
#                   ^ keyword.operator.tcl
#                     ^^ constant.numeric.tcl
#                          ^^^^ support.function.tcl
      if {$i in {1 2} || abs($i)==3} {
#            ^^ keyword.operator.word.tcl
#                     ^^ keyword.operator.tcl
#                        ^^^ support.function.math.tcl
#                                 ^ constant.numeric.tcl
      } elseif {$a eq"x"} then {
#       ^^^^^^ keyword.control.tcl
#                    ^^^ string.quoted.double.tcl
#                         ^^^^ keyword.control.tcl
          break
#         ^^^^^ keyword.control.tcl
      }
  }
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  set y [expr $x*2]
#               ^ keyword.operator.tcl
#                ^ constant.numeric.tcl
  switch -- $x {
      list - b {
#     ^^^^ - support.function.tcl entity.name.function.call.tcl
          mine
#         ^^^^ entity.name.function.call.tcl
      }
      default {return}
#     ^^^^^^^ keyword.control.tcl
#              ^^^^^^ keyword.control.tcl
  }
  try {mine} on error message {} finally {}
#            ^^ keyword.control.tcl
#                                ^^^^^^^ keyword.control.tcl
  expect -re {\$ $} {send hello}
#             ^^^^ string.regexp.tcl
#                    ^^^^ - string.regexp.tcl

  oo::class create Stack {
#                  ^^^^^ entity.name.type.tcl
      method push item {my store $item}
#            ^^^^ entity.name.function.tcl
#                 ^^^^ variable.parameter.tcl
#                       ^^ support.function.tcl
  }
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl
