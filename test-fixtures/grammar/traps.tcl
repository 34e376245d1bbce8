# SYNTAX TEST "source.tcl" "Text that looks like the start of something else"
  regsub {#.*} $s {}
#         ^^^ string.regexp.tcl - comment.line.number-sign.tcl
#              ^^ variable.other.tcl - comment.line.number-sign.tcl string.regexp.tcl
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  string first {"} $s
#               ^ string.quoted.other.braces.tcl - string.quoted.double.tcl
#                  ^^ variable.other.tcl - string.quoted.double.tcl
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  mine {"} $s {[} {#} $t
#          ^^ variable.other.tcl - string.quoted.double.tcl
#                     ^^ variable.other.tcl - meta.embedded.substitution.tcl comment.line.number-sign.tcl
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  if {(${v})} {puts a} else {mine b}
#      ^^^^ meta.expression.tcl variable.other.tcl
#              ^^^^ support.function.tcl - meta.expression.tcl
#                      ^^^^ keyword.control.tcl
#                            ^^^^ entity.name.function.call.tcl
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  regexp -nocase -- {^[a-z"]+(\d{2})$} [string trim $s] match
#        ^^^^^^^ constant.other.option.tcl
#                     ^^^^^^ string.regexp.tcl - meta.embedded.substitution.tcl
#                                       ^^^^^^ meta.embedded.substitution.tcl support.function.tcl - string.regexp.tcl
#                                                   ^^ variable.other.tcl
#                                                       ^^^^^ - string.regexp.tcl meta.embedded.substitution.tcl
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  regexp $pattern [lindex $l 0] {a}
#        ^^^^^^^^ variable.other.tcl
#                  ^^^^^^ support.function.tcl - string.regexp.tcl
#                                ^ - string.regexp.tcl

  # continued \
  set hidden 1
# ^^^^^^^^^^^^ comment.line.number-sign.tcl - support.function.tcl
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  # not continued \\
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  puts #a ;# comment
#      ^^ - comment.line.number-sign.tcl
#          ^^^^^^^^^ comment.line.number-sign.tcl
  upvar #0 total sum
#       ^^ constant.numeric.tcl - comment.line.number-sign.tcl
#                ^^^ variable.other.tcl
  puts a"b $c
#          ^^ variable.other.tcl - string.quoted.double.tcl
  puts "a { $b" $c
#           ^^ string.quoted.double.tcl variable.other.tcl
#               ^^ - string.quoted.double.tcl meta.block.tcl
  puts \{ \" \$a
#      ^^ constant.character.escape.tcl
#              ^ - variable.other.tcl string.quoted.double.tcl meta.block.tcl
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  set entities {
      " &quot;
  }
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  puts "first }
  second $x"
# ^^^^^^ string.quoted.double.tcl
#        ^^ variable.other.tcl
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  mine one \
      set #two
#     ^^^^^^^^ - support.function.tcl comment.line.number-sign.tcl entity.name.function.call.tcl
  puts done
# ^^^^ support.function.tcl - string.quoted.double.tcl comment.line.number-sign.tcl string.regexp.tcl meta.embedded.substitution.tcl meta.block.tcl

  set_false_path -to [get_pins {core/q[3]/D}] -from d[3]
#                     ^^^^^^^^ support.function.tcl
#                               ^^^^^^^^^^^ string.quoted.other.braces.tcl
#                                             ^^^^^ constant.other.option.tcl - meta.embedded.substitution.tcl
