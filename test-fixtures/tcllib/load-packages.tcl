# Requires each package in an interpreter of its own, and prints "loaded NAME VERSION" or "failed NAME MESSAGE".
# With no arguments it takes every package of tcllib. A package that loads compiled code counts as failed.

proc tcllibPackages {} {
    catch {package require no-such-package}
    lmap name [lsort [package names]] {
        set version [lindex [package versions $name] end]
        if {$version eq "" || ![string match */tcllib* [package ifneeded $name $version]]} continue
        set name
    }
}

foreach name [expr {$argc > 0 ? $argv : [tcllibPackages]}] {
    set child [interp create]
    $child eval {
        set argv0 ""
        set argv {}
        set argc 0
        proc load {args} {error "needs compiled code"}
    }
    set outcome [expr {[catch {$child eval [list package require $name]} result] ? "failed" : "loaded"}]
    puts "$outcome $name [lindex [split $result \n] 0]"
    interp delete $child
}
