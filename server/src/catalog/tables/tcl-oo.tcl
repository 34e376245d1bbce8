# TclOO. Definition scripts see the commands of oo::define or oo::objdefine, and methods those of oo::Helpers.

group -since 8.6 {
    command oo::class {method ?arg ...?} "The class of all classes."
    command {oo::class create} {name:new-command ?definition:class-body(oo::define)?} "Creates a class."
    command {oo::class new} {?definition:class-body(oo::define)?} "Creates a class with a generated name."
    command oo::object {method ?arg ...?} "The class from which all others derive."
    command {oo::object create} {name:new-command} "Creates a plain object."
    command {oo::object new} {} "Creates a plain object with a generated name."
    command oo::copy {source ?target:new-command? ?targetNamespace?} "Copies an object or a class."
    command oo::define {class:command-name definition:class-body(oo::define) | class:command-name subcommand arg ?arg ...?} \
        "Adds to the definition of a class." -grammar define
    command oo::objdefine {object definition:class-body(oo::objdefine) | object subcommand arg ?arg ...?} \
        "Adds to the definition of a single object." -grammar define

    command oo::define::constructor {parameters:parameters body:proc-body(oo::Helpers)} "Defines what runs when an instance is created."
    command oo::define::deletemethod {name ?name ...?} "Removes methods."
    command oo::define::destructor {body:proc-body(oo::Helpers)} "Defines what runs when an instance is destroyed."
    command oo::define::export {name ?name ...?} "Makes methods callable from outside."
    command oo::define::filter {?methodName ...?} "Sets the methods that wrap every call."
    command oo::define::forward {name command:command-name ?arg ...?} "Defines a method that calls a command."
    command oo::define::method {
        name parameters:parameters body:proc-body(oo::Helpers) |
        @9.0 name visibility=-export|-private|-unexport parameters:parameters body:proc-body(oo::Helpers)
    } "Defines a method; it is public if its name starts in lower case."
    command oo::define::mixin {?className ...?} "Sets the classes that are mixed in."
    command oo::define::renamemethod {oldName newName} "Renames a method."
    command oo::define::self {definition:class-body(oo::objdefine) | ?subcommand? ?arg ...?} "Defines the class as an object in its own right."
    command {oo::define::self method} {name parameters:parameters body:proc-body(oo::Helpers)} "Defines a method of the class itself."
    command oo::define::superclass {?className ...?} "Sets the classes to inherit from."
    command oo::define::unexport {name ?name ...?} "Makes methods callable only through my."
    command oo::define::variable {?name ...?} "Declares the variables that every method sees."

    command oo::objdefine::class {className:command-name} "Changes the object's class."
    command oo::objdefine::deletemethod {name ?name ...?} "Removes methods."
    command oo::objdefine::export {name ?name ...?} "Makes methods callable from outside."
    command oo::objdefine::filter {?methodName ...?} "Sets the methods that wrap every call."
    command oo::objdefine::forward {name command:command-name ?arg ...?} "Defines a method that calls a command."
    command oo::objdefine::method {
        name parameters:parameters body:proc-body(oo::Helpers) |
        @9.0 name visibility=-export|-private|-unexport parameters:parameters body:proc-body(oo::Helpers)
    } "Defines a method of this object alone."
    command oo::objdefine::mixin {?className ...?} "Sets the classes that are mixed in."
    command oo::objdefine::renamemethod {oldName newName} "Renames a method."
    command oo::objdefine::self {} "Names the object being defined." -since 9.0
    command oo::objdefine::unexport {name ?name ...?} "Makes methods callable only through my."
    command oo::objdefine::variable {?name ...?} "Declares the variables that the object's own methods see."

    command oo::Helpers::my {method ?arg ...?} "Calls a method of the current object, public or not."
    command {oo::Helpers::my variable} {?name:link ...?} "Makes the object's variables visible in this method."
    command oo::Helpers::next {?arg ...?} "Calls the next implementation of the current method."
    command oo::Helpers::nextto {class:command-name ?arg ...?} "Calls a given class's implementation of the current method."
    command oo::Helpers::self {?question=call|caller|class|filter|method|namespace|next|object|target?} \
        "Names the current object, or tells about the current call."
}

group -since 9.0 {
    command oo::abstract {method ?arg ...?} "The class of classes that have no instances of their own."
    command {oo::abstract create} {name:new-command ?definition:class-body(oo::define)?} "Creates an abstract class."
    command oo::configurable {method ?arg ...?} "The class of classes that have properties."
    command {oo::configurable create} {name:new-command ?definition:class-body(oo::define)?} "Creates a class with properties."
    command oo::singleton {method ?arg ...?} "The class of classes that have one instance."
    command {oo::singleton create} {name:new-command ?definition:class-body(oo::define)?} "Creates a class with one instance."

    command oo::define::classmethod {name ?parameters:parameters body:proc-body(oo::Helpers)?} "Defines a method of the class and its subclasses."
    command oo::define::definitionnamespace {?kind? namespace:namespace} "Sets the namespace in which definitions run."
    command oo::define::initialise {script:namespace-body} "Runs a script in the class's own namespace."
    command oo::define::initialize {script:namespace-body} "Runs a script in the class's own namespace."
    command oo::define::private {definition:script | subcommand ?arg ...?} "Makes definitions that only this class can see."
    command {oo::define::private method} {name parameters:parameters body:proc-body(oo::Helpers)} "Defines a private method."
    command oo::define::property {name ?arg ...?} "Declares properties for the configure method."
    command oo::objdefine::private {definition:script | subcommand ?arg ...?} "Makes definitions that only this object can see."
    command oo::objdefine::property {name ?arg ...?} "Declares properties for the configure method."

    command oo::Helpers::callback {method ?arg ...?} "Makes a command prefix that calls a method of the current object."
    command oo::Helpers::classvariable {name:link ?name:link ...?} "Links to variables that all instances share."
    command oo::Helpers::link {method ?method ...?} "Makes methods callable as plain commands."
    command oo::Helpers::myclass {method ?arg ...?} "Calls a method of the current object's class."
    command oo::Helpers::mymethod {method ?arg ...?} "Makes a command prefix that calls a method of the current object."
}
