# Tcl: control flow, procs, variables, namespaces, interpreters and packages.

variable argc "How many arguments the script was given."
variable argv "The script's arguments, as a list."
variable argv0 "The name under which the script was started."
variable auto_path "The folders that are searched for packages and autoloaded procs."
variable errorCode "The machine-readable code of the last error."
variable errorInfo "The stack trace of the last error."
variable tcl_interactive "True when commands come from a prompt."
variable tcl_library "The folder of Tcl's own script library."
variable tcl_nonwordchars "A regular expression for a character that is no part of a word."
variable tcl_patchLevel "The full version of Tcl, such as 8.6.13."
variable tcl_pkgPath "The folders in which packages are installed."
variable tcl_precision "How many digits a floating-point number shows; 0 is as many as needed."
variable tcl_rcFileName "The file that an interactive shell sources at its start."
variable tcl_version "The major and minor version of Tcl."
variable tcl_wordchars "A regular expression for a character of a word."
array auto_execs "The programs that auto_execok has found."
array auto_index "For each autoloadable command, the script that defines it."
array env "The environment variables of the process."
array tcl_platform "Facts about the operating system and the build of Tcl." {
    byteOrder engine machine os osVersion pathSeparator platform pointerSize threaded user wordSize
}

command apply {lambda:lambda ?arg ...?} "Calls a nameless proc, given as a list of parameters, body and namespace."
command break {} "Leaves the innermost loop."
command case {string ?=in? ?patternList body ...? | string ?=in? arms} "The forerunner of switch." -until 8.6
command catch {script:script ?resultVarName:write? ?optionsVarName:write?} \
    "Runs a script and returns its completion code, so that an error goes no further."
command continue {} "Goes on with the next round of the innermost loop."
command error {message ?errorInfo? ?errorCode?} "Raises an error."
command eval {script:script ?arg:script-fragment ...?} "Joins its arguments and runs them as a script."
command exit {?status?} "Ends the process."
command expr {expression:expression ?arg:expression-fragment ...?} "Computes an expression."
command for {start:script test:expression next:script body:loop} "Runs start, then body and next while test holds."
command foreach {varList:variable-list list ?varList:variable-list list ...? body:loop} \
    "Runs a script for each element of one or more lists."
command if {condition:expression ?=then? body:script ?=elseif condition body ...? ?=else body?} \
    "Runs the body of the first condition that holds." -grammar if
command proc {name:new-command parameters:parameters body:proc-body} "Defines a command."
command rename {oldName:command-name newName:new-command} "Renames a command, or deletes it if the new name is empty."
command return {?options? ?result?} "Ends the current proc or sourced file with a result." \
    -options {-code=code -errorcode=list -errorinfo=text -errorline=line -errorstack=list@8.6 -level=count -options=dict ...}
command source {?options? fileName:file} "Runs a file as a script." -options {-encoding=name}
command subst {?options? string:template} "Makes the backslash, command and variable substitutions in a string." \
    -options {-nobackslashes -nocommands -novariables}
command switch {?options? string arms | ?options? string pattern body ?pattern body ...?} \
    "Runs the body of the first pattern that matches a string." -grammar switch \
    -options {-exact -glob -indexvar=varName:write -matchvar=varName:write -nocase -regexp --}
command time {script:script ?count?} "Tells how long a script takes to run, on average."
command unknown {?arg ...?} "Is called in place of a command that does not exist."
command uplevel {?level:level? script:caller-script ?arg:script-fragment ...?} "Runs a script in the frame of a caller."
command while {test:expression body:loop} "Runs a script for as long as a condition holds."

group -since 8.6 {
    command coroutine {name:new-command command:command-name ?arg ...?} "Starts a command that can yield and be resumed."
    command lmap {varList:variable-list list ?varList:variable-list list ...? body:loop} \
        "Runs a script for each element, and returns the list of its results."
    command tailcall {?command:command-name? ?arg ...?} "Replaces the current proc's call by another command."
    command throw {errorCode message} "Raises an error with a machine-readable code."
    command tcl::unsupported::timerate {?options? script:script ?milliseconds? ?maxCount?} \
        "Measures how often a script runs in a given time." -options {-calibrate -direct -overhead=microseconds --}
    command try {body:script ?handler ...? ?=finally script?} \
        "Runs a script, with handlers (on, trap) for how it ends and a script that always runs last." -grammar try
    command yield {?value?} "Suspends the current coroutine, which returns the value to its caller."
    command yieldto {command:command-name ?arg ...?} "Suspends the current coroutine and runs a command in its place."
}
group -since 9.0 {
    command const {varName:write value} "Creates a variable that cannot be changed."
    command coroinject {coroutine:command-name command:command-name ?arg ...?} "Has a coroutine run a command when it next resumes."
    command coroprobe {coroutine:command-name command:command-name ?arg ...?} "Runs a command inside a suspended coroutine."
    command timerate {?options? script:script ?milliseconds? ?maxCount?} "Measures how often a script runs in a given time." \
        -options {-calibrate -direct -overhead=microseconds --}
}

command append {varName:modify ?value ...?} "Adds text to the end of a variable."
command global {?varName:link ...?} "Makes global variables visible in a proc."
command incr {varName:modify ?increment?} "Adds an integer, 1 by default, to a variable."
command set {varName:read | varName:write value} "Reads or writes a variable."
command unset {?=-nocomplain? ?=--? ?varName:unset ...?} "Deletes variables, arrays or elements."
command upvar {?level:level? otherVar:link-target localVar:link ?otherVar:link-target localVar:link ...?} \
    "Makes a local name stand for a variable of a caller."
command variable {?name:link value ...? ?name:link?} "Declares variables of the current namespace, and links to them in a proc."

command array subcommand "Works on a whole array."
command {array anymore} {arrayName:read-array searchId} "Tells whether a search has elements left."
command {array default} subcommand "Manages the value that missing elements read as." -since 9.0
command {array default exists} {arrayName:probe-array} "Tells whether the array has a default value."
command {array default get} {arrayName:read-array} "Returns the default value."
command {array default set} {arrayName:write-array value} "Sets the default value."
command {array default unset} {arrayName:probe-array} "Removes the default value."
command {array donesearch} {arrayName:read-array searchId} "Ends a search."
command {array exists} {arrayName:probe} "Tells whether a variable is an array."
command {array for} {keyAndValue:variable-list arrayName:read-array body:loop} "Runs a script for each element." -since 9.0
command {array get} {arrayName:probe-array ?pattern?} "Returns keys and values as one list."
command {array names} {arrayName:probe-array ?pattern? | arrayName:probe-array mode=-exact|-glob|-regexp pattern} "Lists the keys."
command {array nextelement} {arrayName:read-array searchId} "Returns the next key of a search."
command {array set} {arrayName:write-array list} "Sets elements from a list of keys and values."
command {array size} {arrayName:probe-array} "Counts the elements."
command {array startsearch} {arrayName:read-array} "Starts a search through the keys."
command {array statistics} {arrayName:read-array} "Describes the array's hash table."
command {array unset} {arrayName:probe-array ?pattern?} "Deletes the matching elements, or the whole array."

command trace subcommand "Runs commands when variables or commands are used."
command {trace add} subcommand "Adds a trace."
command {trace add command} {name:command-name operations callback:command-prefix} "Traces the rename or delete of a command."
command {trace add execution} {name:command-name operations callback:command-prefix} "Traces enter, leave, enterstep or leavestep."
command {trace add variable} {name:probe operations callback:command-prefix} "Traces the read, write, unset or array access of a variable."
command {trace info} subcommand "Lists traces."
command {trace info command} {name:command-name} "Lists the traces on a command."
command {trace info execution} {name:command-name} "Lists the execution traces on a command."
command {trace info variable} {name:probe} "Lists the traces on a variable."
command {trace remove} subcommand "Removes a trace."
command {trace remove command} {name:command-name operations callback:command-prefix} "Removes a command trace."
command {trace remove execution} {name:command-name operations callback:command-prefix} "Removes an execution trace."
command {trace remove variable} {name:probe operations callback:command-prefix} "Removes a variable trace."
group -until 8.6 {
    command {trace variable} {name:probe letters callback:command-prefix} "The old form of trace add variable."
    command {trace vdelete} {name:probe letters callback:command-prefix} "The old form of trace remove variable."
    command {trace vinfo} {name:probe} "The old form of trace info variable."
}

command info subcommand "Tells about the state of the interpreter."
command {info args} {procName:command-name} "Lists a proc's parameters."
command {info body} {procName:command-name} "Returns a proc's body."
command {info cmdcount} {} "Counts the commands run so far."
command {info cmdtype} {commandName:command-name} "Tells what kind of command a name is." -since 9.0
command {info commands} {?pattern?} "Lists the visible commands."
command {info complete} {script} "Tells whether a script has no unclosed brace, bracket or quote."
command {info constant} {varName:probe} "Tells whether a variable is a constant." -since 9.0
command {info consts} {?pattern?} "Lists the visible constants." -since 9.0
command {info coroutine} {} "Names the running coroutine." -since 8.6
command {info default} {procName:command-name parameter varName:write} "Tells whether a parameter has a default, and stores it."
command {info errorstack} {?interp?} "Returns the calls, with their arguments, that led to the last error." -since 8.6
command {info exists} {varName:probe} "Tells whether a variable has a value."
command {info frame} {?number?} "Describes a running command and its place, or counts them."
command {info functions} {?pattern?} "Lists the functions of expr."
command {info globals} {?pattern?} "Lists the global variables."
command {info hostname} {} "Names this computer."
command {info level} {?number?} "Returns the depth of the current frame, or the call that made a frame."
command {info library} {} "Names the folder of Tcl's script library."
command {info loaded} {?interp? | @9.0 interp prefix} "Lists the loaded binary extensions."
command {info locals} {?pattern?} "Lists the local variables that are not links."
command {info nameofexecutable} {} "Returns the path of the running program."
command {info patchlevel} {} "Returns the full version of Tcl."
command {info procs} {?pattern?} "Lists the procs of the current namespace."
command {info script} {?fileName?} "Names the file being sourced."
command {info sharedlibextension} {} "Returns the file extension of shared libraries."
command {info tclversion} {} "Returns the major and minor version of Tcl."
command {info vars} {?pattern?} "Lists the visible variables."
group -since 8.6 {
    command {info class} subcommand "Tells about a class."
    command {info class call} {class:command-name method} "Lists the implementations that a call would go through."
    command {info class constructor} {class:command-name} "Returns the constructor's parameters and body."
    command {info class definition} {class:command-name method} "Returns a method's parameters and body."
    command {info class definitionnamespace} {class:command-name ?kind?} "Names the namespace in which definitions run." -since 9.0
    command {info class destructor} {class:command-name} "Returns the destructor's body."
    command {info class filters} {class:command-name} "Lists the filters."
    command {info class forward} {class:command-name method} "Returns the command that a method forwards to."
    command {info class instances} {class:command-name ?pattern?} "Lists the direct instances."
    command {info class methods} {class:command-name ?options?} "Lists the methods." -options {-all -localprivate -private -scope=scope@9.0}
    command {info class methodtype} {class:command-name method} "Tells how a method is implemented."
    command {info class mixins} {class:command-name} "Lists the mixins."
    command {info class properties} {class:command-name ?options?} "Lists the properties." -options {-all -readable -writable} -since 9.0
    command {info class subclasses} {class:command-name ?pattern?} "Lists the direct subclasses."
    command {info class superclasses} {class:command-name} "Lists the direct superclasses."
    command {info class variables} {class:command-name | @9.0 class:command-name =-private} "Lists the declared variables."
    command {info object} subcommand "Tells about an object."
    command {info object call} {object method} "Lists the implementations that a call would go through."
    command {info object class} {object ?className:command-name?} "Names the object's class, or tests for one."
    command {info object creationid} {object} "Returns a number that no other object has." -since 9.0
    command {info object definition} {object method} "Returns a method's parameters and body."
    command {info object filters} {object} "Lists the filters."
    command {info object forward} {object method} "Returns the command that a method forwards to."
    command {info object isa} {category=class|metaclass|mixin|object|typeof object ?className?} "Tests what an object is."
    command {info object methods} {object ?options?} "Lists the methods." -options {-all -localprivate -private -scope=scope@9.0}
    command {info object methodtype} {object method} "Tells how a method is implemented."
    command {info object mixins} {object} "Lists the mixins."
    command {info object namespace} {object} "Names the object's own namespace."
    command {info object properties} {object ?options?} "Lists the properties." -options {-all -readable -writable} -since 9.0
    command {info object variables} {object | @9.0 object =-private} "Lists the declared variables."
    command {info object vars} {object ?pattern?} "Lists the variables that exist."
}

options ensemble {-map=dict -parameters=list@8.6 -prefixes=boolean -subcommands=list -unknown=handler:command-prefix}
command namespace subcommand "Works with namespaces of commands and variables."
command {namespace children} {?namespace:namespace? ?pattern?} "Lists the namespaces directly inside one."
command {namespace code} {script:namespace-body} "Wraps a script so that it later runs in the current namespace."
command {namespace current} {} "Names the current namespace."
command {namespace delete} {?namespace:namespace ...?} "Deletes namespaces with all that they hold."
command {namespace ensemble} subcommand "Manages commands that have subcommands."
command {namespace ensemble configure} {command:command-name ?options? | command:command-name option} \
    "Reads or changes an ensemble's options." -options {@ensemble -namespace=namespace}
command {namespace ensemble create} {?options?} "Makes a command whose subcommands are the namespace's commands." \
    -options {-command=name:new-command @ensemble}
command {namespace ensemble exists} {command} "Tells whether a command is an ensemble."
command {namespace eval} {namespace:namespace script:namespace-body ?arg:script-fragment ...?} \
    "Runs a script in a namespace, which is created if need be."
command {namespace exists} {namespace:namespace} "Tells whether a namespace exists."
command {namespace export} {?=-clear? ?pattern ...?} "Allows commands to be imported."
command {namespace forget} {?pattern ...?} "Removes imported commands."
command {namespace import} {?=-force? ?pattern ...?} "Makes another namespace's exported commands usable here."
command {namespace inscope} {namespace:namespace script:command-prefix ?arg ...?} "Runs a script in a namespace, with further arguments."
command {namespace origin} {command:command-name} "Names the original of an imported command."
command {namespace parent} {?namespace:namespace?} "Names the enclosing namespace."
command {namespace path} {?namespaceList?} "Reads or sets the namespaces that are searched for commands."
command {namespace qualifiers} {name} "Returns what comes before the last :: of a name."
command {namespace tail} {name} "Returns what comes after the last :: of a name."
command {namespace unknown} {?handler:command-prefix?} "Reads or sets the handler for unknown commands."
command {namespace upvar} {namespace:namespace ?otherVar:link-target localVar:link ...?} "Links local names to variables of a namespace."
command {namespace which} {?options? name} "Returns the full name of a command or variable." -options {-command -variable}

command package subcommand "Finds, loads and registers packages."
command {package files} {package:package} "Lists the files that loaded a package." -since 9.0
command {package forget} {?package:package ...?} "Drops all that is known of packages."
command {package ifneeded} {package:package version ?script:global-script?} "Registers the script that loads a version."
command {package names} {} "Lists the known packages."
command {package prefer} {?preference=latest|stable?} "Reads or sets whether unstable versions are preferred."
command {package present} {?=-exact? package:package ?requirement ...?} "Returns the version of a package that is already loaded."
command {package provide} {package:package ?version?} "Declares that a package is now loaded."
command {package require} {?=-exact? package:package ?requirement ...?} "Loads a package, and returns its version."
command {package unknown} {?handler:command-prefix?} "Reads or sets the command that searches for packages."
command {package vcompare} {version1 version2} "Compares two versions, giving -1, 0 or 1."
command {package versions} {package:package} "Lists the registered versions."
command {package vsatisfies} {version requirement ?requirement ...?} "Tells whether a version meets any requirement."
command load {?options? fileName:file ?prefix? ?interp?} "Loads a binary extension." -options {-global@8.6 -lazy@8.6 --}
command unload {?options? fileName:file ?prefix? ?interp?} "Unloads a binary extension." -options {-keeplibrary -nocomplain --}

command interp subcommand "Creates and controls other interpreters."
command {interp alias} {path name ?targetPath? | path name:new-command targetPath targetCommand ?arg ...?} \
    "Creates, describes or deletes a command that calls another, maybe in another interpreter."
command {interp aliases} {?path?} "Lists the aliases."
command {interp bgerror} {path ?handler:command-prefix?} "Reads or sets the handler for background errors."
command {interp cancel} {?options? ?path? ?result?} "Aborts the script that is running." -options {-unwind --} -since 8.6
command {interp children} {?path?} "Lists the child interpreters." -since 8.6
command {interp create} {?options? ?path:new-command? | path:new-command =-safe} "Creates a child interpreter." -options {-safe --}
command {interp debug} {path ?=-frame? ?boolean?} "Reads or sets whether exact command locations are kept."
command {interp delete} {?path ...?} "Deletes interpreters."
command {interp eval} {path script:foreign-script ?arg:script-fragment ...?} "Runs a script in another interpreter."
command {interp exists} {?path?} "Tells whether an interpreter exists."
command {interp expose} {path hiddenName ?name?} "Makes a hidden command callable again."
command {interp hidden} {?path?} "Lists the hidden commands."
command {interp hide} {path name ?hiddenName?} "Hides a command from the interpreter's scripts."
command {interp invokehidden} {path ?options? hiddenName ?arg ...?} "Calls a hidden command." -options {-global -namespace=namespace --}
command {interp issafe} {?path?} "Tells whether an interpreter is safe."
command {interp limit} {path limitType=commands|time ?options? | path limitType=commands|time option} \
    "Reads or sets a limit on commands or time." -options {-command=script -granularity=count -milliseconds= -seconds= -value=count}
command {interp marktrusted} {path} "Lifts an interpreter's safe status."
command {interp recursionlimit} {path ?limit?} "Reads or sets how deep calls may nest."
command {interp share} {sourcePath channel targetPath} "Lets another interpreter use a channel too."
command {interp slaves} {?path?} "Lists the child interpreters."
command {interp target} {path alias} "Returns the interpreter and command behind an alias."
command {interp transfer} {sourcePath channel targetPath} "Moves a channel to another interpreter."
