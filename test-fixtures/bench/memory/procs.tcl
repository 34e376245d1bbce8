# Procs and lambdas, each with a name and a body of its own, called once.
proc makeAndDrop {number} {
    proc generated$number {value} "return \[expr {\$value + $number}\]"
    generated$number 1
    rename generated$number {}
    apply [list {} "set value $number"]
}
