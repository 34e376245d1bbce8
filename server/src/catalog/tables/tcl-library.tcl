# The procs and packages that come with Tcl.

command auto_execok {name} "Returns the words with which exec can start a program, or nothing if there is none."
command auto_import {pattern} "Loads the autoloadable commands that an import would match."
command auto_load {command ?namespace?} "Tries to load a command's definition from the auto_path."
command auto_load_index {} "Reads the tclIndex files on the auto_path."
command auto_mkindex {folder ?pattern ...?} "Writes a tclIndex file for the procs in a folder."
command auto_mkindex_old {folder ?pattern ...?} "Writes a tclIndex file by looking for lines that start with proc."
command auto_qualify {command namespace} "Lists the full names under which a command is looked for."
command auto_reset {} "Forgets what the autoloader has cached."
command history {?subcommand? ?arg ...?} "Lists or reruns the commands typed at the prompt."
command parray {arrayName:read-array ?pattern?} "Prints an array's elements."
command pkg_mkIndex {?options? folder ?pattern ...?} "Writes a pkgIndex.tcl file for the packages in a folder." \
    -options {-direct -lazy -load=pattern -nocomplain -verbose --}
command pkg::create {?options?} "Builds a package ifneeded command." -options {-load=spec -name=package -source=spec -version=}
command tclLog {message} "Reports a message from the library, by default on stderr."
command tclPkgSetup {folder package version files} "Arranges for a package's commands to be autoloaded."
command tclPkgUnknown {name ?arg ...?} "Searches the auto_path for pkgIndex.tcl files."
command tcl_endOfWord {string start} "Finds the end of the word after an index."
command tcl_findLibrary {baseName version patch initScript environmentName varName:global-variable} "Finds and sources an extension's script library."
command tcl_startOfNextWord {string start} "Finds the start of the word after an index."
command tcl_startOfPreviousWord {string start} "Finds the start of the word before an index."
command tcl_wordBreakAfter {string start} "Finds the next word boundary."
command tcl_wordBreakBefore {string start} "Finds the previous word boundary."
command tcl::pkgconfig subcommand "Tells how Tcl was configured."
command {tcl::pkgconfig get} {key} "Returns one setting."
command {tcl::pkgconfig list} {} "Lists the settings."
command tcl::tm::path subcommand "Manages the folders that are searched for modules."
command {tcl::tm::path add} {?folder ...?} "Adds folders."
command {tcl::tm::path list} {} "Lists the folders."
command {tcl::tm::path remove} {?folder ...?} "Removes folders."
command tcl::tm::roots {folders} "Adds the usual module folders below some roots."
command tcl::unsupported::disassemble {type ?arg ...?} "Shows the bytecode of a script or proc."
command tcl::unsupported::representation {value} "Describes how a value is stored." -since 8.6

command safe::interpAddToAccessPath {child folder} "Lets a safe interpreter load from a folder."
command safe::interpConfigure {child ?arg ...?} "Reads or changes a safe interpreter's options."
command safe::interpCreate {?child? ?arg ...?} "Creates a safe interpreter that can load packages."
command safe::interpDelete {child} "Deletes a safe interpreter."
command safe::interpFindInAccessPath {child folder} "Returns the token that stands for a folder."
command safe::interpInit {child ?arg ...?} "Prepares an existing safe interpreter to load packages."
command safe::setLogCmd {?command? ?arg ...?} "Reads or sets the command that logs what safe interpreters do."

group -package msgcat {
    command msgcat::mc {source ?arg ...?} "Translates a message, and formats it with the arguments."
    command msgcat::mcexists {?options? source} "Tells whether a message has a translation." -since 8.6 \
        -options {-exactlocale -exactnamespace -namespace=namespace@9.0}
    command msgcat::mcflmset {pairs} "Sets translations for the locale of the file being loaded."
    command msgcat::mcflset {source ?translation?} "Sets a translation for the locale of the file being loaded."
    command msgcat::mcforgetpackage {} "Drops all that is kept for the calling package." -since 8.6
    command msgcat::mcload {folder} "Loads the message files of the preferred locales."
    command msgcat::mcloadedlocales {action} "Lists the loaded locales, or drops those not in use." -since 8.6
    command msgcat::mclocale {?locale?} "Reads or sets the locale."
    command msgcat::mcmax {?source ...?} "Returns the length of the longest translation."
    command msgcat::mcmset {locale pairs} "Sets several translations."
    command msgcat::mcn {namespace:namespace source ?arg ...?} "Translates a message of a given namespace." -since 9.0
    command msgcat::mcpackageconfig {action option ?value?} "Reads or changes the calling package's options." -since 8.6
    command msgcat::mcpackagelocale {action ?locale?} "Manages a locale that is the calling package's own." -since 8.6
    command msgcat::mcpackagenamespaceget {} "Names the namespace of the calling package." -since 9.0
    command msgcat::mcpreferences {| @9.0 ?locale ...?} "Lists the locales that are tried, in order."
    command msgcat::mcset {locale source ?translation?} "Sets a translation."
    command msgcat::mcunknown {?arg ...?} "Is called for a message that has no translation."
    command msgcat::mcutil {subcommand ?arg ...?} "Finds the system's locale, or expands one into preferences." -since 9.0
}

group -package http {
    command http::cleanup {token} "Frees what a request holds."
    command http::code {token} "Returns the status line of the response."
    command http::config {?options? | option} "Reads or changes the options for all requests." -options {
        -accept=types -pipeline=boolean -postfresh=boolean -proxyfilter=:command-prefix -proxyhost=host -proxyport=port
        -repost=boolean -urlencoding=name -useragent=text -zip=boolean ...
    }
    command http::data {token} "Returns the body of the response."
    command http::error {token} "Returns the error that ended a request."
    command http::formatQuery {?key value ...?} "Encodes keys and values for a URL or a form."
    command http::geturl {url ?options?} "Makes an HTTP request, and returns its token." -options {
        -binary=boolean -blocksize=bytes -channel=channel -command=:command-prefix -guesstype=boolean@9.0
        -handler=:command-prefix -headers=dict -keepalive=boolean -method=name -myaddr=address -progress=:command-prefix
        -protocol=version -query=body -queryblocksize=bytes -querychannel=channel -queryprogress=:command-prefix
        -strict=boolean -timeout=milliseconds -type=mimeType -validate=boolean
    }
    command http::meta {token} "Returns the headers of the response."
    command http::ncode {token} "Returns the status code of the response."
    command http::quoteString {string} "Encodes a string for a URL." -since 8.6
    command http::register {scheme port opener:command-prefix | @9.0 scheme port opener:command-prefix ?arg ...?} \
        "Adds a transport, such as https."
    command http::registerError {channel ?message?} "Reads or sets the error that a transport met." -since 8.6
    command http::reset {token ?reason?} "Abandons a request."
    command http::size {token} "Counts the bytes received."
    command http::status {token} "Tells how a request ended: ok, eof, error, timeout or reset."
    command http::unregister {scheme} "Removes a transport."
    command http::wait {token} "Waits for a request to end."
    group -since 9.0 {
        command http::postError {token} "Returns the error met while sending a body."
        command http::reasonPhrase {code} "Returns the usual words for a status code."
        command http::requestHeaders {token ?name?} "Returns the headers of the request."
        command http::requestHeaderValue {token name} "Returns one header of the request."
        command http::requestLine {token} "Returns the first line of the request."
        command http::responseBody {token} "Returns the body of the response."
        command http::responseCode {token} "Returns the status code of the response."
        command http::responseHeaders {token ?name?} "Returns the headers of the response."
        command http::responseHeaderValue {token name} "Returns one header of the response."
        command http::responseInfo {token} "Describes a request and its response."
        command http::responseLine {token} "Returns the status line of the response."
    }
}

group -package platform {
    command platform::generic {} "Names the kind of system and processor."
    command platform::identify {} "Names the system and processor, with the versions that matter for binaries."
    command platform::patterns {identifier} "Lists the platforms whose binaries run on a given one."
}
command registry {?arg ...?} "Reads and writes the Windows registry." -package registry
command dde {?arg ...?} "Talks to Windows programs by Dynamic Data Exchange." -package dde
