package require Tk
listbox .names
.names insrt end Ada ;#@ diagnostic insrt unknown-subcommand {did you mean "insert"}; completion {.names |} {insert size} add
.names configure -hieght 3 ;#@ diagnostic -hieght unknown-option {did you mean "-height"}; completion {-h|} -height
.names selection set 0 ;#@ hover set {Adds lines to the selection}; signature {set |} {pathName selection set first ?last?} first
# A program may have wrapped the widget.
.names sort
.names size twice

set notes [text .notes]
proc find {} {
    global notes
    $notes search -count length -- Ada 1.0 ;#@ mark length length
    $notes tag configrue found ;#@ diagnostic configrue unknown-subcommand
    return $length ;#@ definition length length
}
proc buildMenu {parent} { ;#@ mark buildMenu buildMenu
    menu $parent.menu
    $parent.menu add checkbutton -variable wraps -command {buildMenu .} ;#@ definition buildMenu buildMenu
    $parent.menu add command -command {
        set chosen [tk_getOpenFile]
        puts $chosen$parent ;#@ diagnostic parent unset-variable
    }
    $parent.menu add comand ;#@ diagnostic comand unknown-subcommand
    foreach side {row column} {grid ${side}configure $parent 0 -weight 1}
}
puts $wraps
