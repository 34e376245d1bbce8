puts -nonewline "Your name? "
flush stdout
gets stdin name
puts "Welcome, $name"
