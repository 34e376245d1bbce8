package require shapes ;#@ completion {sh|} shapes
package require lib::text
shapes::measure width ;#@ definition measure measure; refuse measure weigh {in a library}
puts $width$site[expr $width + 1]
lib::text::shout a ;#@ definition shout shout
shapes::mesure height ;#@ diagnostic shapes::mesure unknown-command
unloaded::run ;#@ diagnostic unloaded::run unknown-command
#@ fix unloaded {Add "package require unloaded"} "package require unloaded\npackage require shapes"
report_area -verbos -quiet top ;#@ diagnostic -quiet unknown-option; definition report_area stub
site_setup
lmap item {} {} ;#@ diagnostic lmap tcl-version {needs Tcl 8.6}
