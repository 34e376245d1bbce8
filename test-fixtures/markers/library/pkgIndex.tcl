package ifneeded application 1.0 [list source [file join $dir main.tcl]]
