# Finds the ends of words in a string. The two variables say what a word is made of.

if {![info exists ::tcl_wordchars]} {
    set ::tcl_wordchars [expr {$::tcl_platform(platform) eq "windows" ? {\S} : {\w}}]
}
if {![info exists ::tcl_nonwordchars]} {
    set ::tcl_nonwordchars [expr {$::tcl_platform(platform) eq "windows" ? {\s} : {\W}}]
}

# Matches a pattern in which W stands for a word character and N for any other. Gives where its one group starts.
proc ::tcl::FindWordEdge {shape text start} {
    set pattern [string map [list W (?:$::tcl_wordchars) N (?:$::tcl_nonwordchars)] $shape]
    if {[regexp -indices -start $start -- $pattern $text match edge]} {
        return [lindex $edge 0]
    }
    return -1
}

proc tcl_endOfWord {str start} {
    ::tcl::FindWordEdge {W(N)} $str $start
}

proc tcl_startOfNextWord {str start} {
    ::tcl::FindWordEdge {N(W)} $str $start
}

proc tcl_startOfPreviousWord {str start} {
    ::tcl::FindWordEdge {(W+)N*$} [string range $str 0 $start-1] 0
}

proc tcl_wordBreakAfter {str start} {
    ::tcl::FindWordEdge {(?=WN|NW).(.)} $str $start
}

proc tcl_wordBreakBefore {str start} {
    ::tcl::FindWordEdge {^.*(?=WN|NW).(.)} [string range $str 0 $start] 0
}
