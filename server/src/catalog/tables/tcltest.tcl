# tcltest, the test harness that comes with Tcl.

group -package tcltest -imported {
    command tcltest::test {
        name description ?options? | name description options | name description ?constraints? body:script result
    } "Runs a script and compares its outcome with the expected one." -options {
        -body=script:script -cleanup=script:script -constraints=list -errorCode=pattern@8.6 -errorOutput=expected -match=mode
        -output=expected -result=expected -returnCodes=list -setup=script:script
    }
    command tcltest::bytestring {string} "Converts text to the bytes of its internal form." -until 8.6
    command tcltest::cleanupTests {?calledFromAll?} "Prints the totals, and removes the files that the tests made."
    command tcltest::configure {?options? | option} "Reads or changes how tests are chosen and reported." -options {
        -asidefromdir=patterns -constraints=list -debug=level -errfile=fileName -file=patterns -limitconstraints=boolean
        -load=script -loadfile=fileName -match=patterns -notfile=patterns -outfile=fileName -preservecore=level
        -relateddir=patterns -singleproc=boolean -skip=patterns -testdir=folder -tmpdir=folder -verbose=levels
    }
    command tcltest::customMatch {mode matcher:command-prefix} "Adds a way to compare results, for -match."
    command tcltest::debug {?level?} "Reads or sets how much the harness tells of its own work."
    command tcltest::errorChannel {?channel?} "Reads or sets the channel for errors."
    command tcltest::errorFile {?fileName?} "Reads or sets the file for errors."
    command tcltest::getMatchingFiles {?folder ...?} "Lists the test files that would run."
    command tcltest::interpreter {?executable?} "Reads or sets the shell that runs each test file."
    command tcltest::limitConstraints {?boolean?} "Reads or sets whether only tests with the listed constraints run."
    command tcltest::loadFile {?fileName?} "Reads or sets the file that loads the code under test."
    command tcltest::loadScript {?script?} "Reads or sets the script that loads the code under test."
    command tcltest::loadTestedCommands {} "Runs the script that loads the code under test."
    command tcltest::mainThread {?id?} "Reads or sets the id of the main thread."
    command tcltest::makeDirectory {name ?folder?} "Creates a folder that cleanupTests removes."
    command tcltest::makeFile {contents name ?folder?} "Creates a file that cleanupTests removes."
    command tcltest::match {?patterns?} "Reads or sets which tests run."
    command tcltest::matchDirectories {?patterns?} "Reads or sets which folders are searched."
    command tcltest::matchFiles {?patterns?} "Reads or sets which files run."
    command tcltest::normalizeMsg {message} "Removes the extra line ends from a message."
    command tcltest::normalizePath {varName:update} "Makes the path in a variable absolute."
    command tcltest::outputChannel {?channel?} "Reads or sets the channel for reports."
    command tcltest::outputFile {?fileName?} "Reads or sets the file for reports."
    command tcltest::preserveCore {?level?} "Reads or sets what happens to core files."
    command tcltest::removeDirectory {name ?folder?} "Removes a folder that makeDirectory made."
    command tcltest::removeFile {name ?folder?} "Removes a file that makeFile made."
    command tcltest::restoreState {} "Deletes the procs and globals made since saveState."
    command tcltest::runAllTests {?shell?} "Runs every test file, and prints the totals."
    command tcltest::saveState {} "Notes which procs and globals exist."
    command tcltest::singleProcess {?boolean?} "Reads or sets whether all files run in this process."
    command tcltest::skip {?patterns?} "Reads or sets which tests are skipped."
    command tcltest::skipDirectories {?patterns?} "Reads or sets which folders are skipped."
    command tcltest::skipFiles {?patterns?} "Reads or sets which files are skipped."
    command tcltest::temporaryDirectory {?folder?} "Reads or sets the folder for files that tests make."
    command tcltest::testConstraint {name ?boolean?} "Reads or sets whether a constraint holds."
    command tcltest::testsDirectory {?folder?} "Reads or sets the folder of the test files."
    command tcltest::threadReap {} "Ends all threads but the main one."
    command tcltest::verbose {?levels?} "Reads or sets what is reported."
    command tcltest::viewFile {name ?folder?} "Returns what a file holds, without its last line end."
    command tcltest::workingDirectory {?folder?} "Reads or sets the working directory."
}
