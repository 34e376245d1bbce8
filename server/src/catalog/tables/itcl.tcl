# The commands that define [incr Tcl] classes. A class body sees itcl::parser, and a method itcl::builtin.

group -package Itcl -imported {
    command itcl::body {name parameters:parameters body:proc-body(itcl::builtin)} "Gives the body of a method or proc that a class declares."
    command itcl::class {name:new-command definition:class-body(itcl::parser)} "Defines a class."
    command itcl::code {?=-namespace name? command ?arg ...?} "Wraps a command so that it later runs in this class or namespace."
    command itcl::configbody {name body:proc-body(itcl::builtin)} "Gives the script that runs when a public variable is configured."
    command itcl::delete {kind=class|ensemble|namespace|object ?name ...?} "Deletes objects, classes or namespaces."
    command itcl::ensemble {name:new-command ?arg ...?} "Defines a command with subcommands."
    command itcl::find {kind=classes|objects ?arg ...?} "Lists classes or objects."
    command itcl::is {kind=class|object ?arg ...?} "Tells whether a name is a class or an object."
    command itcl::local {className objectName ?arg ...?} "Creates an object that is deleted when the proc returns."
    command itcl::scope {varName:probe} "Returns a name by which a member variable can be reached from anywhere."
}

group -package Itcl {
    command itcl::parser::common {name ?value?} "Declares a variable that all objects share."
    command itcl::parser::constructor {parameters:parameters ?init:proc-body(itcl::builtin)? body:proc-body(itcl::builtin)} \
        "Defines what runs when an object is created."
    command itcl::parser::destructor {body:proc-body(itcl::builtin)} "Defines what runs when an object is deleted."
    command itcl::parser::inherit {baseClass:command-name ?baseClass:command-name ...?} "Names the classes to inherit from."
    command itcl::parser::method {name ?parameters:parameters? ?body:proc-body(itcl::builtin)?} "Declares or defines a method."
    command itcl::parser::proc {name ?parameters:parameters? ?body:proc-body(itcl::builtin)?} "Declares or defines a proc of the class."
    command itcl::parser::variable {name ?value? ?config:proc-body(itcl::builtin)?} "Declares a variable that each object has."
    command itcl::parser::private {definition:script | member ?arg ...?} "Declares members that only this class can use." -grammar modifier
    command itcl::parser::protected {definition:script | member ?arg ...?} "Declares members for this class and its heirs." -grammar modifier
    command itcl::parser::public {definition:script | member ?arg ...?} "Declares members that anyone can use." -grammar modifier
    command itcl::parser::itk_option {action ?arg ...?} "Declares an option of a mega-widget."

    command itcl::builtin::cget {option} "Returns a public variable."
    command itcl::builtin::chain {?arg ...?} "Calls the base class's version of the current method."
    command itcl::builtin::configure {?arg ...?} "Reads or sets public variables."
    command itcl::builtin::info {subcommand ?arg ...?} "Tells about the class, the object or the interpreter."
    command {itcl::builtin::info exists} {varName:probe} "Tells whether a variable has a value."
    command itcl::builtin::isa {className} "Tells whether the object belongs to a class."
    command itcl::builtin::itk_component {action ?arg ...?} "Adds or deletes a part of a mega-widget."
    command itcl::builtin::itk_initialize {?arg ...?} "Applies the options of a mega-widget."
    command itcl::builtin::itk_option {action ?arg ...?} "Adds or removes options of a mega-widget."
}
