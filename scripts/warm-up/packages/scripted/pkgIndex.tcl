foreach version {1.0 1.1} {
    package ifneeded scripted $version [list source [file join $dir scripted.tcl]]
}
