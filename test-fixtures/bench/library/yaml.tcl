# Third-party code: tcllib's YAML reader and writer and its huddle, which lean on string commands and switch.
package require yaml

for {set i 0} {$i < 1300} {incr i} {
    append document "- name: cell $i\n  size: {width: [expr {$i % 13}], height: 2.5}\n  pins:\n"
    append document "    - \"in $i\"\n    - out\n  note: |\n    placed by hand\n    and locked\n"
}
set cells [yaml::yaml2dict $document]
set width 0
foreach cell $cells { incr width [dict get $cell size width] }
puts "$width [zlib crc32 [yaml::huddle2yaml [yaml::yaml2huddle $document]]]"
