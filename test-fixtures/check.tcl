# Shared by the cases: each prints what its scripts give, and the output is compared with that of tclsh.

# Runs a script in the caller's frame and prints it with its completion code and result.
proc check {script} {
    set code [catch {uplevel 1 $script} result]
    puts "[string trim $script]\n    => $code <$result>"
}

# The same, with the error code.
proc checkCode {script} {
    set code [catch {uplevel 1 $script} result options]
    if {$code == 1} { append result "> <[dict get $options -errorcode]" }
    puts "[string trim $script]\n    => $code <$result>"
}

# The same, with the error code and the stack trace.
proc checkTrace {script} {
    set code [catch {uplevel 1 $script} result options]
    if {$code == 1} { set result "[dict get $options -errorinfo]> <[dict get $options -errorcode]" }
    puts "[string trim $script]\n    => $code <$result>"
}

# As check, with the script as the body of a lambda, where variables are locals and more commands are inline.
proc checkLocal {script} {
    set code [catch {apply [list {} $script]} result]
    puts "[string trim $script]\n    => $code <$result>"
}
