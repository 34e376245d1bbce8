package require Tk
entry .name -textvariable typed
button .ok -text OK -command {puts $typed; destroy .}
bind .name <Key> {if {%k > 9} {%W icursor end}}
.ok configure -state disabled
lable .title ;#@ diagnostic lable unknown-command {did you mean "label"}
