# Objects, each with a namespace, a variable and a method of its own.
oo::class create Counter {
    variable count
    constructor {start} { set count $start }
    method next {} { incr count }
}
proc makeAndDrop {number} {
    set counter [Counter new $number]
    oo::objdefine $counter method number {} "return $number"
    $counter next
    $counter number
    $counter destroy
}
