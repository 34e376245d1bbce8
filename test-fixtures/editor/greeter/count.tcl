set count 1
incr count 10
incr count 100
puts $count
