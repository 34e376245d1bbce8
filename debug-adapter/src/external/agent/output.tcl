# Follows what the program writes with `puts`, under whatever name. The channels themselves are left alone.
#
# A launched program's output reaches the adapter through two pipes. The agent only announces a write, and waits until
# the adapter has emptied the pipes, which keeps the order of the two and gives the write its line.
# On attach there are no pipes, so the text itself is sent.

namespace eval ::tclscope {
    variable lastChannel stdout
    # In a flood, a write is announced only if it changes the channel.
    variable ANNOUNCEMENTS_PER_SECOND 500
    variable announcements 0
    variable announcementSecond 0

    # Most calls write to files, and must cost little.
    proc onPuts {call operation} {
        if {[llength $call] <= 2 || [lindex $call end-1] in {stdout stderr -nonewline puts}} {
            followWrite $call
        }
    }

    proc followWrite {call} {
        variable outputMode
        variable lastChannel
        variable announcements
        variable announcementSecond
        variable ANNOUNCEMENTS_PER_SECOND
        set words [lrange $call [expr {[lindex $call 1] eq "puts" && [llength $call] > 2 ? 2 : 1}] end]
        set ending \n
        if {[llength $words] > 1 && [lindex $words 0] eq "-nonewline"} {
            set words [lrange $words 1 end]
            set ending ""
        }
        set channel [expr {[llength $words] == 1 ? "stdout" : [lindex $words 0]}]
        if {$channel ni {stdout stderr} || [llength $words] > 2} {
            return
        }
        if {$announcementSecond != [::tcl::clock::seconds]} {
            set announcementSecond [::tcl::clock::seconds]
            set announcements 0
        }
        set hasPlace [expr {[incr announcements] <= $ANNOUNCEMENTS_PER_SECOND}]
        if {$hasPlace || $channel ne $lastChannel || $outputMode eq "copy"} {
            unobtrusively {
                flushOutput
                set place [expr {$hasPlace ? [writingFrame] : {}}]
                ask output $channel [lindex $words end]$ending $place
            }
        }
        set lastChannel $channel
    }

    proc writingFrame {} {
        set depth [expr {[programDepth] - 1}]
        expr {$depth > 0 ? [describeFrame [frameAt $depth] 0] : {}}
    }

    proc flushOutput {} {
        catch {chan flush stdout}
        catch {chan flush stderr}
    }
}
