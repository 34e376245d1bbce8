package require Itcl
package require snit
oo::class create Shape { ;#@ mark Shape Shape
    variable sides ;#@ mark sides sides
    constructor {count} {set sides $count}
    # Tells the size.
    method area {} {return 0} ;#@ mark area area
    method describe {} {
        puts "$sides [my area]" ;#@ mark areaCall area; definition sides sides; definition area area
        #@ completion {my |} {area describe Secret}
        puts $sieds ;#@ diagnostic sieds unset-variable {did you mean "sides"}
        my aera ;#@ diagnostic aera unknown-subcommand {did you mean "area"}
        my Secret 1 ;#@ diagnostic 1 argument-count
    }
    method Secret {} {my variable hidden; return $hidden}
}
oo::class create Square {
    superclass Shape ;#@ definition Shape Shape
    method area {} {next} ;#@ mark override area; rename area size area areaCall override onObject
}
oo::define Square method grow {factor} {return $factor} ;#@ mark grow grow
set square [Square new 4]
$square grow 2 ;#@ definition grow grow; completion {$square |} {area describe grow} Secret
#@ signature {grow |} {$square grow factor} factor
Shape create triangle 3
triangle area ;#@ mark onObject area; hover area {Tells the size.}
Shape new ;#@ diagnostic {Shape new} argument-count

itcl::class Counter {
    protected variable count 0 ;#@ mark count count
    common instances 0
    public method bump {{step 1}} ;#@ mark declared bump
    method reset {} {bump -$count; incr instances; return $this} ;#@ definition bump declared body
}
itcl::body Counter::bump {{step 1}} {incr count $step} ;#@ mark body Counter::bump; definition { |count} count
itcl::class Timer {
    inherit Counter
    method tick {} {bump; return $count$cuont} ;#@ diagnostic cuont unset-variable
}
Counter clicks
clicks bump

snit::type Dog {
    option -breed mutt
    variable tricks {}
    typevariable kennel
    method bark {times} {return $times$options(-breed)$tricks$kennel$type} ;#@ mark bark bark
    method greet {} {$self bark 1 2} ;#@ diagnostic 2 argument-count; definition bark bark
}

proc defineWidget {name body} {oo::class create $name $body}
defineWidget Gauge {
    method draw {width} {
        return $widht$inherited ;#@ diagnostic widht unset-variable
    }
}
