namespace eval geometry { ;#@ mark geometry geometry
    namespace export area perimeter ;#@ mark exported area
    namespace ensemble create
    proc area {width height} {expr {$width * $height}} ;#@ mark area area
    proc perimeter {width height} {expr {2 * ($width + $height)}}
    proc hidden {} {} ;#@ mark hidden hidden; refuse hidden area {already is a command}
}
geometry::area 1 2 ;#@ mark qualified area; definition area area
#@ rename area surface area exported qualified subcommand imported aliased abbreviated
geometry area 1 2 ;#@ mark subcommand area; definition area area; completion {geometry |} {area perimeter} hidden
geometry ar 1 ;#@ mark abbreviated ar; diagnostic {geometry ar} argument-count {geometry ar width height}
geometry aera 1 2 ;#@ diagnostic aera unknown-subcommand {did you mean "area"}
geometry::hiden ;#@ diagnostic geometry::hiden unknown-command {"geometry::hidden"}; completion {::|} {area hidden}
geometyr::hidden ;#@ diagnostic geometyr::hidden unknown-command {"geometry::hidden"}
namespace eval importer {
    namespace import ::geometry::*
    area 1 2 ;#@ mark imported area; definition area area
    hidden ;#@ diagnostic hidden unknown-command
}
namespace eval searcher {
    namespace path ::geometry
    hidden ;#@ definition hidden hidden
}
namespace children geometry ;#@ definition geometry geometry
interp alias {} strip {} geometry::area 1 ;#@ mark strip strip; mark aliased area
strip 2 ;#@ definition strip strip; hover strip {strip → geometry::area 1}
strip 2 3 ;#@ diagnostic 3 argument-count {"strip height"}
rename puts say
proc puts {first second third fourth} {say $first$second$third$fourth}
puts a b c d
say a b c d ;#@ diagnostic {c d} argument-count
namespace eval mapped {
    namespace ensemble create -map {size {::string length} run Run}
    proc Run {} {} ;#@ mark run Run
}
mapped size a b ;#@ diagnostic b argument-count
mapped run ;#@ definition run run
proc on_click {} {} ;#@ refuse on_click on_press {cannot be resolved}
on_$argv0
proc stored {} {} ;#@ refuse stored kept {passed around as a value}
set callback stored
llength {} ;#@ refuse llength size built-in
