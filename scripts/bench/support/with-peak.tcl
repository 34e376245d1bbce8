# Runs the script that its first argument names, then prints the peak memory of the process in kilobytes (Linux only).
set argv [lassign $argv argv0]
incr argc -1
source $argv0
apply {{} {
    set peak NaN
    catch {regexp {VmHWM:\s*(\d+)} [read [open /proc/self/status]] -> peak}
    puts $peak
}}
