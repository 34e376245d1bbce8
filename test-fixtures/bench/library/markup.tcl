# Third-party code: tcllib's Markdown converter and HTML parser, which lean on regular expressions.
package require Markdown
package require htmlparse

for {set i 0} {$i < 640} {incr i} {
    append document "## Step $i\n\nThe *router* places **net $i** with `place_net`, see \[the notes\](notes.html#$i) & more.\n\n"
    append document "* first item\n* second _item_\n\n> A quoted remark\n\n    set slack $i\n\n"
}
set html [Markdown::convert $document]
proc count {tag slash attributes text} {
    incr ::tags($slash$tag)
    incr ::characters [string length [htmlparse::mapEscapes $text]]
}
htmlparse::parse -cmd count $html
puts "[zlib crc32 $html] $characters [lsort -stride 2 [array get tags]]"
