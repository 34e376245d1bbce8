# Tcl: lists, dictionaries, strings, binary data and numbers.

command concat {?arg ...?} "Joins its arguments with spaces, trimming each."
command join {list ?separator?} "Joins a list's elements into a string."
command lappend {varName:modify ?value ...?} "Adds elements to the end of the list in a variable."
command lassign {list ?varName:write ...?} "Stores a list's elements in variables, and returns the rest."
command lindex {list ?index ...?} "Returns an element of a list, or of nested lists."
command linsert {list index ?element ...?} "Returns a list with elements inserted."
command list {?value ...?} "Makes a list of its arguments."
command llength {list} "Counts a list's elements."
command lrange {list first last} "Returns a run of a list's elements."
command lrepeat {count ?value ...?} "Makes a list by repeating values."
command lreplace {list first last ?element ...?} "Returns a list with a run of elements replaced."
command lreverse {list} "Returns a list in reverse order."
command lsearch {?options? list pattern} "Finds matching elements in a list." -options {
    -all -ascii -bisect@8.6 -decreasing -dictionary -exact -glob -increasing -index=indexList -inline -integer -nocase
    -not -real -regexp -sorted -start=index -stride=length@9.0 -subindices
}
command lset {varName:update ?index ...? value} "Replaces an element of the list in a variable."
command lsort {?options? list} "Returns a list in sorted order." -options {
    -ascii -command=compare:command-prefix -decreasing -dictionary -increasing -index=indexList -indices -integer
    -nocase -real -stride=length@8.6 -unique
}
command split {string ?separators?} "Cuts a string into a list at each of the given characters."
group -since 9.0 {
    command ledit {varName:update first last ?element ...?} "Replaces a run of elements of the list in a variable."
    command lpop {varName:update ?index ...?} "Removes an element from the list in a variable, and returns it."
    command lremove {list ?index ...?} "Returns a list without the elements at some indexes."
    command lseq {start ?operator? ?end? ?=by? ?step?} "Makes a list of evenly spaced numbers."
    command fpclassify {value} "Tells whether a number is zero, subnormal, normal, infinite or nan."
}

command dict subcommand "Works with dictionaries: lists of keys and values."
command {dict append} {varName:modify key ?string ...?} "Adds text to the value of a key."
command {dict create} {?key value ...?} "Makes a dictionary."
command {dict exists} {dictionary key ?key ...?} "Tells whether a path of keys leads to a value."
command {dict filter} {
    dictionary =script keyAndValue:variable-list body:loop | dictionary filterType=key|value|script ?pattern ...?
} "Returns the entries that match patterns, or that a script accepts."
command {dict for} {keyAndValue:variable-list dictionary body:loop} "Runs a script for each entry."
command {dict get} {dictionary ?key ...?} "Returns the value at a path of keys."
command {dict getdef} {dictionary key ?key ...? default} "Returns the value at a path of keys, or a default." -since 9.0
command {dict getwithdefault} {dictionary key ?key ...? default} "Returns the value at a path of keys, or a default." -since 9.0
command {dict incr} {varName:modify key ?increment?} "Adds an integer to the value of a key."
command {dict info} {dictionary} "Describes the dictionary's hash table."
command {dict keys} {dictionary ?pattern?} "Lists the keys."
command {dict lappend} {varName:modify key ?value ...?} "Adds elements to the list that is the value of a key."
command {dict map} {keyAndValue:variable-list dictionary body:loop} "Makes a dictionary of a script's result for each entry." -since 8.6
command {dict merge} {?dictionary ...?} "Combines dictionaries; the last value of a key wins."
command {dict remove} {dictionary ?key ...?} "Returns a dictionary without some keys."
command {dict replace} {dictionary ?key value ...?} "Returns a dictionary with entries added or changed."
command {dict set} {varName:modify key ?key ...? value} "Sets the value at a path of keys."
command {dict size} {dictionary} "Counts the entries."
command {dict unset} {varName:modify key ?key ...?} "Removes the entry at a path of keys."
command {dict update} {varName:update key valueVarName:write ?key valueVarName:write ...? body:script} \
    "Runs a script with some entries in variables, and writes them back."
command {dict values} {dictionary ?pattern?} "Lists the values."
command {dict with} {varName:update ?key ...? body:script} "Runs a script with each entry in a variable, and writes them back."

command format {formatString:format ?arg ...?} "Builds a string from a template with % fields."
command scan {string format:scan-format ?varName:write ...?} "Reads values out of a string by a template with % fields."
options regexp {-all -expanded -line -lineanchor -linestop -nocase -start=index --}
command regexp {?options? pattern:regexp string ?matchVar:write ...? | ?options? =-about pattern:regexp} \
    "Matches a regular expression against a string." -options {@regexp -about -indices -inline}
command regsub {?options? pattern:regexp string replacement ?varName:write?} \
    "Replaces what a regular expression matches." -options {@regexp -command@9.0}

command string subcommand "Works with text."
command {string bytelength} {string} "Counts the bytes of Tcl's internal form of a string." -until 8.6
command {string cat} {?string ...?} "Joins strings with nothing between them." -since 8.6
command {string compare} {?options? string1 string2} "Orders two strings, giving -1, 0 or 1." -options {-length=count -nocase}
command {string equal} {?options? string1 string2} "Tells whether two strings are the same." -options {-length=count -nocase}
command {string first} {needle haystack ?startIndex?} "Finds the first occurrence of a string, or gives -1."
command {string index} {string index} "Returns one character."
command {string insert} {string index insertion} "Returns a string with text inserted." -since 9.0
command {string is} subcommand "Tells whether a string belongs to a class."
group -options {-failindex=varName:write -strict} {
    command {string is alnum} {?options? string} "Tests for letters and digits."
    command {string is alpha} {?options? string} "Tests for letters."
    command {string is ascii} {?options? string} "Tests for 7-bit characters."
    command {string is boolean} {?options? string} "Tests for a truth value."
    command {string is control} {?options? string} "Tests for control characters."
    command {string is dict} {?options? string} "Tests for a well-formed dictionary." -since 9.0
    command {string is digit} {?options? string} "Tests for digits."
    command {string is double} {?options? string} "Tests for a floating-point number."
    command {string is entier} {?options? string} "Tests for an integer of any size." -since 8.6
    command {string is false} {?options? string} "Tests for a false value."
    command {string is graph} {?options? string} "Tests for visible characters."
    command {string is integer} {?options? string} "Tests for an integer."
    command {string is list} {?options? string} "Tests for a well-formed list."
    command {string is lower} {?options? string} "Tests for lower-case letters."
    command {string is print} {?options? string} "Tests for visible characters and spaces."
    command {string is punct} {?options? string} "Tests for punctuation."
    command {string is space} {?options? string} "Tests for white space."
    command {string is true} {?options? string} "Tests for a true value."
    command {string is upper} {?options? string} "Tests for upper-case letters."
    command {string is wideinteger} {?options? string} "Tests for a 64-bit integer."
    command {string is wordchar} {?options? string} "Tests for letters, digits and connectors such as _."
    command {string is xdigit} {?options? string} "Tests for hexadecimal digits."
}
command {string last} {needle haystack ?lastIndex?} "Finds the last occurrence of a string, or gives -1."
command {string length} {string} "Counts the characters."
command {string map} {?options? mapping string} "Replaces each key of a mapping by its value." -options -nocase
command {string match} {?options? pattern string} "Tells whether a string matches a glob pattern." -options -nocase
command {string range} {string first last} "Returns a run of characters."
command {string repeat} {string count} "Repeats a string."
command {string replace} {string first last ?replacement?} "Replaces or removes a run of characters."
command {string reverse} {string} "Returns the characters in reverse order."
command {string tolower} {string ?first? ?last?} "Converts to lower case."
command {string totitle} {string ?first? ?last?} "Capitalises the first character and lowers the rest."
command {string toupper} {string ?first? ?last?} "Converts to upper case."
command {string trim} {string ?characters?} "Removes white space, or the given characters, from both ends."
command {string trimleft} {string ?characters?} "Removes white space, or the given characters, from the start."
command {string trimright} {string ?characters?} "Removes white space, or the given characters, from the end."
command {string wordend} {string index} "Finds the end of the word at an index."
command {string wordstart} {string index} "Finds the start of the word at an index."

command binary subcommand "Converts between values and bytes."
command {binary format} {formatString ?arg ...?} "Packs values into bytes."
command {binary scan} {data formatString ?varName:write ...?} "Unpacks bytes into variables."
group -since 8.6 {
    command {binary decode} subcommand "Turns text back into bytes."
    command {binary decode base64} {?options? data} "Decodes base64." -options -strict
    command {binary decode hex} {?options? data} "Decodes pairs of hexadecimal digits." -options -strict
    command {binary decode uuencode} {?options? data} "Decodes uuencoded lines." -options -strict
    command {binary encode} subcommand "Turns bytes into text."
    command {binary encode base64} {?options? data} "Encodes as base64." -options {-maxlen=length -wrapchar=separator}
    command {binary encode hex} {data} "Encodes as pairs of hexadecimal digits."
    command {binary encode uuencode} {?options? data} "Encodes as uuencoded lines." -options {-maxlen=length -wrapchar=separator}

    command tcl::prefix subcommand "Matches abbreviations against a table of words."
    command {tcl::prefix all} {table string} "Lists the words that start with a string."
    command {tcl::prefix longest} {table string} "Returns what all words that start with a string have in common."
    command {tcl::prefix match} {?options? table string} "Returns the one word that a string abbreviates." \
        -options {-error=options -exact -message=noun}

    command zlib subcommand "Compresses data and computes checksums."
    command {zlib adler32} {data ?startValue?} "Computes an Adler-32 checksum."
    command {zlib compress} {data ?level?} "Compresses to the zlib format."
    command {zlib crc32} {data ?startValue?} "Computes a CRC-32 checksum."
    command {zlib decompress} {data ?bufferSize?} "Expands the zlib format."
    command {zlib deflate} {data ?level?} "Compresses to a raw deflate stream."
    command {zlib gunzip} {data ?options?} "Expands the gzip format." -options {-buffersize=size -headerVar=varName:write}
    command {zlib gzip} {data ?options?} "Compresses to the gzip format." -options {-header=dict -level=level}
    command {zlib inflate} {data ?bufferSize?} "Expands a raw deflate stream."
    command {zlib push} {mode=compress|decompress|deflate|gunzip|gzip|inflate channel ?options?} \
        "Compresses or expands all that passes through a channel." -options {-dictionary=data -header=dict -level=level -limit=size}
    command {zlib stream} {mode=compress|decompress|deflate|gunzip|gzip|inflate ?options?} \
        "Makes a command that compresses or expands piece by piece." -options {-dictionary=data -header=dict -level=level}
}

options conversion {-failindex=varName:write@9.0 -profile=profile@9.0}
command encoding subcommand "Converts between text and bytes."
command {encoding convertfrom} {?encoding? data | @9.0 ?options? encoding data} "Decodes bytes into text." -options @conversion
command {encoding convertto} {?encoding? string | @9.0 ?options? encoding string} "Encodes text as bytes." -options @conversion
command {encoding dirs} {?folders?} "Reads or sets the folders that hold encoding tables."
command {encoding names} {} "Lists the encodings."
command {encoding profiles} {} "Lists the ways to treat what cannot be converted." -since 9.0
command {encoding system} {?encoding?} "Reads or sets the encoding used with the operating system."
command {encoding user} {} "Names the encoding of the user's settings." -since 9.0

command tcl::mathfunc::abs {number} "The size of a number, without its sign."
command tcl::mathfunc::acos {number} "The angle whose cosine is given, in radians."
command tcl::mathfunc::asin {number} "The angle whose sine is given, in radians."
command tcl::mathfunc::atan {number} "The angle whose tangent is given, in radians."
command tcl::mathfunc::atan2 {y x} "The angle of a point, in radians."
command tcl::mathfunc::bool {value} "A truth value as 0 or 1."
command tcl::mathfunc::ceil {number} "Rounds up, to a floating-point number."
command tcl::mathfunc::cos {radians} "The cosine."
command tcl::mathfunc::cosh {number} "The hyperbolic cosine."
command tcl::mathfunc::double {number} "Converts to floating point."
command tcl::mathfunc::entier {number} "Drops the fraction, giving an integer of any size."
command tcl::mathfunc::exp {number} "A power of e."
command tcl::mathfunc::floor {number} "Rounds down, to a floating-point number."
command tcl::mathfunc::fmod {dividend divisor} "The floating-point remainder."
command tcl::mathfunc::hypot {x y} "The distance of a point from the origin."
command tcl::mathfunc::int {number} "Drops the fraction, giving an integer."
command tcl::mathfunc::isqrt {number} "The square root, rounded down to an integer."
command tcl::mathfunc::log {number} "The natural logarithm."
command tcl::mathfunc::log10 {number} "The logarithm to base 10."
command tcl::mathfunc::max {number ?number ...?} "The greatest argument."
command tcl::mathfunc::min {number ?number ...?} "The least argument."
command tcl::mathfunc::pow {base exponent} "A power, in floating point."
command tcl::mathfunc::rand {} "A pseudo-random number between 0 and 1."
command tcl::mathfunc::round {number} "The nearest integer."
command tcl::mathfunc::sin {radians} "The sine."
command tcl::mathfunc::sinh {number} "The hyperbolic sine."
command tcl::mathfunc::sqrt {number} "The square root."
command tcl::mathfunc::srand {seed} "Seeds rand, and returns its first number."
command tcl::mathfunc::tan {radians} "The tangent."
command tcl::mathfunc::tanh {number} "The hyperbolic tangent."
command tcl::mathfunc::wide {number} "Drops the fraction, giving a 64-bit integer."
group -since 9.0 {
    command tcl::mathfunc::isfinite {number} "Whether a number is neither infinite nor NaN."
    command tcl::mathfunc::isinf {number} "Whether a number is infinite."
    command tcl::mathfunc::isnan {number} "Whether a value is NaN."
    command tcl::mathfunc::isnormal {number} "Whether a number is finite, not zero and of full precision."
    command tcl::mathfunc::issubnormal {number} "Whether a number is too small for full precision."
    command tcl::mathfunc::isunordered {x y} "Whether either value is NaN."
    command tcl::mathop::ge {?string ...?} "Whether no string sorts before the next."
    command tcl::mathop::gt {?string ...?} "Whether each string sorts after the next."
    command tcl::mathop::le {?string ...?} "Whether no string sorts after the next."
    command tcl::mathop::lt {?string ...?} "Whether each string sorts before the next."
}

command tcl::mathop::! {boolean} "Logical negation."
command tcl::mathop::!= {value1 value2} "Whether two values differ."
command tcl::mathop::% {dividend divisor} "The remainder of an integer division."
command tcl::mathop::& {?integer ...?} "Bitwise and."
command tcl::mathop::* {?number ...?} "The product."
command tcl::mathop::** {?number ...?} "Powers, taken from the right."
command tcl::mathop::+ {?number ...?} "The sum."
command tcl::mathop::- {number ?number ...?} "The difference, or the negation of a single number."
command tcl::mathop::/ {number ?number ...?} "The quotient, or the reciprocal of a single number."
command tcl::mathop::< {?value ...?} "Whether the values rise."
command tcl::mathop::<< {integer count} "Shifts bits to the left."
command tcl::mathop::<= {?value ...?} "Whether the values never fall."
command tcl::mathop::== {?value ...?} "Whether all values are equal."
command tcl::mathop::> {?value ...?} "Whether the values fall."
command tcl::mathop::>= {?value ...?} "Whether the values never rise."
command tcl::mathop::>> {integer count} "Shifts bits to the right."
command tcl::mathop::^ {?integer ...?} "Bitwise exclusive or."
command tcl::mathop::eq {?string ...?} "Whether all strings are the same."
command tcl::mathop::in {value list} "Whether a list holds a value."
command tcl::mathop::ne {string1 string2} "Whether two strings differ."
command tcl::mathop::ni {value list} "Whether a list lacks a value."
command tcl::mathop::| {?integer ...?} "Bitwise or."
command tcl::mathop::~ {integer} "Inverts each bit."
