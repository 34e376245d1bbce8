# Generated scripts and expressions, each evaluated once.
proc makeAndDrop {number} {
    eval "set value $number; incr sum \$value"
    expr "$number * 2 + 1"
}
