# The commands that define snit types. A definition sees snit::definition, and a method snit::instance.

group -package snit {
    command snit::compile {kind name definition:class-body(snit::definition)} "Returns the Tcl that a definition turns into."
    command snit::macro {name parameters:parameters body:proc-body(snit::definition)} "Defines a new statement for definitions."
    command snit::method {type:command-name name parameters:parameters body:proc-body(snit::instance)} "Adds a method to a type."
    command snit::type {name:new-command definition:class-body(snit::definition)} "Defines a type of object."
    command snit::typemethod {type:command-name name parameters:parameters body:proc-body(snit::instance)} "Adds a type method to a type."
    command snit::widget {name:new-command definition:class-body(snit::definition)} "Defines a widget made of others."
    command snit::widgetadaptor {name:new-command definition:class-body(snit::definition)} "Defines a widget that wraps another."

    command snit::boolean {?arg ...?} "Validates truth values."
    command snit::double {?arg ...?} "Validates floating-point numbers."
    command snit::enum {?arg ...?} "Validates members of a fixed set."
    command snit::fpixels {?arg ...?} "Validates fractional screen distances."
    command snit::integer {?arg ...?} "Validates integers."
    command snit::listtype {?arg ...?} "Validates lists."
    command snit::pixels {?arg ...?} "Validates screen distances."
    command snit::stringtype {?arg ...?} "Validates strings."
    command snit::window {?arg ...?} "Validates window names."

    command snit::definition::component {name ?options?} "Declares an object that each instance holds." -options {-inherit=boolean -public=method}
    command snit::definition::constructor {parameters:parameters body:proc-body(snit::instance)} "Defines what runs when an instance is created."
    command snit::definition::delegate {kind=method|option|typemethod name ?arg ...?} "Passes a method or option on to a component."
    command snit::definition::destructor {body:proc-body(snit::instance)} "Defines what runs when an instance is destroyed."
    command snit::definition::expose {component ?=as method?} "Makes a component reachable as a method."
    command snit::definition::hulltype {widgetType} "Chooses the widget that holds the others."
    command snit::definition::method {name parameters:parameters body:proc-body(snit::instance)} "Defines a method."
    command snit::definition::oncget {option body:proc-body(snit::instance)} "Defines how an option is read."
    command snit::definition::onconfigure {option parameters:parameters body:proc-body(snit::instance)} "Defines how an option is set."
    command snit::definition::option {name ?default? | name ?options?} "Declares an option." \
        -options {-cgetmethod=method -configuremethod=method -default= -readonly=boolean -type= -validatemethod=method}
    command snit::definition::pragma {?options?} "Switches features of the type on or off." -options {
        -canreplace=boolean -hasinfo=boolean -hasinstances=boolean -hastypedestroy=boolean -hastypeinfo=boolean
        -hastypemethods=boolean -simpledispatch=boolean
    }
    command snit::definition::proc {name parameters:parameters body:proc-body(snit::instance)} "Defines a proc that sees the type's variables."
    command snit::definition::typecomponent {name ?options?} "Declares an object that the type holds." -options {-inherit=boolean -public=method}
    command snit::definition::typeconstructor {body:proc-body(snit::instance)} "Defines what runs once, when the type is defined."
    command snit::definition::typemethod {name parameters:parameters body:proc-body(snit::instance)} "Defines a method of the type itself."
    command snit::definition::typevariable {name ?=-array? ?value?} "Declares a variable that all instances share."
    command snit::definition::variable {name ?=-array? ?value?} "Declares a variable that each instance has."
    command snit::definition::widgetclass {name} "Sets the class for the option database."

    command snit::instance::codename {name} "The old name of myproc."
    command snit::instance::from {argsVarName:update option ?default?} "Takes an option out of a list of arguments."
    command snit::instance::install {component:write =using type name ?arg ...?} "Creates a component and stores its name."
    command snit::instance::installhull {=using widgetType ?arg ...? | name} "Creates or adopts the widget that is wrapped."
    command snit::instance::mymethod {method ?arg ...?} "Makes a command prefix that calls a method of this instance."
    command snit::instance::myproc {name ?arg ...?} "Makes a command prefix that calls a proc of the type."
    command snit::instance::mytypemethod {method ?arg ...?} "Makes a command prefix that calls a type method."
    command snit::instance::mytypevar {name} "Returns the full name of a type variable."
    command snit::instance::myvar {name} "Returns the full name of an instance variable."
    command snit::instance::typevariable {name:link ?value?} "Makes a type variable visible in this method."
    command snit::instance::typevarname {name} "The old name of mytypevar."
    command snit::instance::varname {name} "The old name of myvar."
}
