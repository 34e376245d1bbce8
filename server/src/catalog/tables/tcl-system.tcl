# Tcl: channels, files, processes, events and time.

options channel {
    -blocking=boolean -buffering==full|line|none -buffersize=bytes -encoding=name -eofchar=characters
    -profile=profile@9.0 -translation=mode ...
}
options copy {-command=callback:command-prefix -size=bytes}

command close {channel | @8.6 channel direction=read|write} "Closes a channel, or one direction of it."
command eof {channel} "Tells whether the last read met the end of the input."
command fblocked {channel} "Tells whether the last read came up short for lack of input."
command fconfigure {channel ?options? | channel option} "Reads or changes a channel's options." -options @channel
command fcopy {input output ?options?} "Copies data from one channel to another." -options @copy
command fileevent {channel event=readable|writable ?script:global-script?} "Sets the script that runs when a channel is ready."
command flush {channel} "Writes out what a channel has buffered."
command gets {channel ?varName:write?} "Reads a line."
command open {fileName:file ?access? ?permissions?} "Opens a file, or a pipeline if the name starts with |."
command puts {?=-nonewline? ?channel? string | @-8.6 channel string =nonewline} "Writes a line to a channel, by default stdout."
command read {=-nonewline channel | channel ?count?} "Reads some characters, or all that are left."
command seek {channel offset ?origin=start|current|end?} "Moves a channel's position."
command socket {?options? host port | ?options? port} "Opens a TCP connection, or listens for them." -options {
    -async -backlog=count@9.0 -myaddr=address -myport=port -reuseaddr=boolean@9.0 -reuseport=boolean@9.0
    -server=accept:command-prefix
}
command tell {channel} "Returns a channel's position."

command chan subcommand "Works with channels."
command {chan blocked} {channel} "Tells whether the last read came up short for lack of input."
command {chan close} {channel | @8.6 channel direction=read|write} "Closes a channel, or one direction of it."
command {chan configure} {channel ?options? | channel option} "Reads or changes a channel's options." -options @channel
command {chan copy} {input output ?options?} "Copies data from one channel to another." -options @copy
command {chan create} {mode handler:command-prefix} "Makes a channel that a Tcl command implements."
command {chan eof} {channel} "Tells whether the last read met the end of the input."
command {chan event} {channel event=readable|writable ?script:global-script?} "Sets the script that runs when a channel is ready."
command {chan flush} {channel} "Writes out what a channel has buffered."
command {chan gets} {channel ?varName:write?} "Reads a line."
command {chan isbinary} {channel} "Tells whether a channel passes bytes unchanged." -since 9.0
command {chan names} {?pattern?} "Lists the open channels."
command {chan pending} {mode=input|output channel} "Counts the buffered bytes."
command {chan pipe} {} "Makes a pipe, and returns its reading and writing ends." -since 8.6
command {chan pop} {channel} "Removes the topmost transformation." -since 8.6
command {chan postevent} {channel events} "Announces that a channel made by chan create is ready."
command {chan push} {channel handler:command-prefix} "Adds a transformation that a Tcl command implements." -since 8.6
command {chan puts} {?=-nonewline? ?channel? string} "Writes a line to a channel, by default stdout."
command {chan read} {=-nonewline channel | channel ?count?} "Reads some characters, or all that are left."
command {chan seek} {channel offset ?origin=start|current|end?} "Moves a channel's position."
command {chan tell} {channel} "Returns a channel's position."
command {chan truncate} {channel ?length?} "Cuts a file off, by default at the current position."

command cd {?folder?} "Changes the working directory."
command exec {?options? program ?arg ...?} "Runs a program or a pipeline, and returns its output." \
    -options {-encoding=name@9.0 -ignorestderr -keepnewline --}
command glob {?options? ?pattern ...?} "Lists the files that match patterns." \
    -options {-directory=folder -join -nocomplain -path=prefix -tails -types=list --}
command pid {?channel?} "Returns the id of this process, or those of a pipeline."
command pwd {} "Returns the working directory."

command file subcommand "Works with files and their names."
command {file atime} {name:file ?time?} "Reads or sets when a file was last read."
command {file attributes} {name:file ?options? | name:file option} "Reads or sets a file's platform attributes." \
    -options {-group=name -owner=name -permissions=mode ...}
command {file channels} {?pattern?} "Lists the open channels."
command {file copy} {?options? source:file ?source:file ...? target} "Copies files or folders." -options {-force --}
command {file delete} {?options? ?name ...?} "Deletes files or folders." -options {-force --}
command {file dirname} {name} "Returns a path without its last part."
command {file executable} {name:file} "Tells whether a file may be run."
command {file exists} {name:file} "Tells whether a file exists."
command {file extension} {name} "Returns the end of a name, from its last dot."
command {file home} {?user?} "Returns a user's home folder." -since 9.0
command {file isdirectory} {name:file} "Tells whether a path is a folder."
command {file isfile} {name:file} "Tells whether a path is an ordinary file."
command {file join} {name ?name ...?} "Joins parts into a path."
command {file link} {?options? linkName ?target?} "Creates or reads a link." -options {-hard -symbolic}
command {file lstat} {name:file arrayName:write-array | @9.0 name:file} "Gives the facts about a file, or about a link itself."
command {file mkdir} {?folder ...?} "Creates folders, with their parents."
command {file mtime} {name:file ?time?} "Reads or sets when a file was last changed."
command {file nativename} {name} "Writes a path as the operating system does."
command {file normalize} {name} "Returns the absolute path, without . and .. or links on the way."
command {file owned} {name:file} "Tells whether the current user owns a file."
command {file pathtype} {name} "Tells whether a path is absolute, relative or volumerelative."
command {file readable} {name:file} "Tells whether a file may be read."
command {file readlink} {name:file} "Returns the target of a symbolic link."
command {file rename} {?options? source:file ?source:file ...? target} "Renames or moves files or folders." -options {-force --}
command {file rootname} {name} "Returns a path without its extension."
command {file separator} {?name?} "Returns the character between the parts of a path."
command {file size} {name:file} "Counts a file's bytes."
command {file split} {name} "Lists the parts of a path."
command {file stat} {name:file arrayName:write-array | @9.0 name:file} "Gives a file's size, times, mode and other facts."
command {file system} {name} "Names the file system that holds a path."
command {file tail} {name} "Returns the last part of a path."
command {file tempdir} {?template?} "Creates a temporary folder." -since 9.0
command {file tempfile} {?nameVar:write? ?template?} "Creates and opens a temporary file." -since 8.6
command {file tildeexpand} {name} "Replaces a leading ~ by the home folder." -since 9.0
command {file type} {name:file} "Tells what kind of file a path is."
command {file volumes} {} "Lists the roots of the file systems."
command {file writable} {name:file} "Tells whether a file may be written."

command after {milliseconds | milliseconds script:global-script ?arg:script-fragment ...?} "Waits, or has a script run later."
command {after cancel} {idOrScript ?arg ...?} "Withdraws a script that has not run yet."
command {after idle} {script:global-script ?arg:script-fragment ...?} "Has a script run when no event is waiting."
command {after info} {?id?} "Lists the waiting scripts, or describes one."
command bgerror {message} "Is called, if a program defines it, for an error in an event handler."
command update {?what=idletasks?} "Handles the events that are waiting."
command vwait {varName:global-variable | @9.0 ?options? ?varName:global-variable ...?} "Handles events until a variable is written." -options {
    -all@9.0 -extended@9.0 -nofileevents@9.0 -noidleevents@9.0 -notimerevents@9.0 -nowindowevents@9.0 -readable=channel@9.0
    -timeout=milliseconds@9.0 -variable=varName:global-variable@9.0 -writable=channel@9.0 --@9.0
}

options zone {-gmt=boolean -locale=name -timezone=zone}
command clock subcommand "Reads, formats and computes times."
command {clock add} {seconds ?count unit ...?} "Adds days, months or other units to a time." -options @zone -mixed
command {clock clicks} {?options?} "Reads a fine counter, for measuring short times." -options {-microseconds -milliseconds}
command {clock format} {seconds ?options?} "Writes a time as text." -options {-format=template @zone}
command {clock microseconds} {} "Counts the microseconds since 1970."
command {clock milliseconds} {} "Counts the milliseconds since 1970."
command {clock scan} {text ?options?} "Reads a time from text." -options {-base=seconds -format=template -validate=boolean@9.0 @zone}
command {clock seconds} {} "Counts the seconds since 1970."

group -since 9.0 {
    command foreachLine {varName:write fileName:file body:loop} "Runs a script for each line of a file."
    command readFile {fileName:file ?mode=text|binary?} "Returns all that a file holds."
    command writeFile {fileName:file ?mode=text|binary? contents} "Replaces all that a file holds."
    command tcl::build-info {?field?} "Tells how Tcl was built."
    command tcl::process subcommand "Manages child processes."
    command {tcl::process autopurge} {?boolean?} "Reads or sets whether ended processes are forgotten by themselves."
    command {tcl::process list} {} "Lists the ids of the child processes."
    command {tcl::process purge} {?pids?} "Forgets ended processes."
    command {tcl::process status} {?options? ?pids?} "Tells how processes ended." -options {-wait --}
    command zipfs subcommand "Mounts and builds zip archives."
    command {zipfs canonical} {?mountPoint? fileName} "Returns the path that a file has inside a mounted archive."
    command {zipfs exists} {fileName} "Tells whether a mounted archive holds a file."
    command {zipfs find} {folder} "Lists all files below a folder."
    command {zipfs info} {fileName} "Gives a file's archive, sizes and offset."
    command {zipfs list} {?mode=-glob|-regexp? pattern |} "Lists the files of the mounted archives."
    command {zipfs lmkimg} {output fileList ?password? ?executable?} "Builds a program with an archive of the listed files."
    command {zipfs lmkzip} {output fileList ?password?} "Builds an archive of the listed files."
    command {zipfs mkimg} {output folder ?strip? ?password? ?executable?} "Builds a program with an archive of a folder."
    command {zipfs mkkey} {password} "Returns the hidden form of a password."
    command {zipfs mkzip} {output folder ?strip? ?password?} "Builds an archive of a folder."
    command {zipfs mount} {?archive? ?mountPoint? ?password?} "Mounts an archive, or lists the mounts."
    command {zipfs mountdata} {data mountPoint} "Mounts an archive that is held in a value."
    command {zipfs root} {} "Returns the path under which archives are mounted."
    command {zipfs unmount} {mountPoint} "Unmounts an archive."
}
