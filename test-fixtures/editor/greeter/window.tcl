package require Tk
pack [button .quit -text Quit -command exit]
