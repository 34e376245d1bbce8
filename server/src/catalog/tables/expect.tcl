# Expect: talks to interactive programs.

variable any_spawn_id "Stands, after -i, for every process that the same expect names."
variable error_spawn_id "The spawn id of standard error."
variable exp_exec_library "The folder of Expect's platform-dependent scripts."
variable exp_library "The folder of Expect's scripts."
variable expect_library "The folder of Expect's scripts."
variable send_human "The five numbers by which send -h imitates a typist."
variable send_slow "How many characters send -s writes at once, and the seconds between."
variable spawn_id "The process that commands talk to by default."
variable stty_init "Terminal settings for each process that is spawned."
variable timeout "How many seconds expect waits; -1 is for ever."
variable tty_spawn_id "The spawn id of the user's terminal."
variable user_spawn_id "The spawn id of standard input and output."
array expect_out "What the last expect matched, and the text before it."
array interact_out "What the last pattern of interact matched."
array spawn_out "The name of the terminal of the last spawned process."

group -grammar expect -options {
    -exact -glob -i=spawnIds -indices -iread -nobrace -nocase -notransfer -regexp -timeout=seconds -timestamp --
} {
    command expect {?pattern body ...?} "Waits for output that matches a pattern, and runs that pattern's body."
    command expect_after {?pattern body ...?} "Sets patterns that every expect tries after its own."
    command expect_background {?pattern body ...?} "Sets patterns that are tried whenever output comes, without waiting."
    command expect_before {?pattern body ...?} "Sets patterns that every expect tries before its own."
    command expect_tty {?pattern body ...?} "Waits for matching input from the user's terminal."
    command expect_user {?pattern body ...?} "Waits for matching text on standard input."
}
command interact {?pattern body ...?} "Lets the user talk to the process." -alias exp_interact -grammar expect -options {
    -echo -eof -exact -F -f -i=spawnId -indices -input=spawnIds -iread -iwrite -nobrace -nobuffer -o -output=spawnIds -re
    -reset -timeout=seconds -u=spawnId --
}
command exp_continue {?=-continue_timer?} "Makes the surrounding expect wait again."
command inter_return {?arg ...?} "Returns from the proc that called interact or interpreter." -alias exp_inter_return

group -options {-0 -break -h -i=spawnId -null -raw -s --} {
    command send {?options? string | ?options?} "Writes text to the process." -alias exp_send
    command send_error {?options? string | ?options?} "Writes text to standard error." -alias exp_send_error
    command send_tty {?options? string | ?options?} "Writes text to the user's terminal." -alias exp_send_tty
    command send_user {?options? string | ?options?} "Writes text to standard output." -alias exp_send_user
}
command send_log {?=--? string} "Writes text to the log file alone." -alias exp_send_log

command spawn {?options? ?program? ?arg ...?} "Starts a program on a terminal of its own, and sets spawn_id." -alias exp_spawn \
    -options {-console -ignore=signal -leaveopen=channel -noecho -nottycopy -nottyinit -open=channel -pty}
command close {?options? | channel ?direction=read|write?} "Closes the connection to a process, or a channel." -alias exp_close \
    -options {-i=spawnId -onexec=boolean -slave}
command wait {?options?} "Waits for a process to end, and tells how it did." -alias exp_wait -options {-i=spawnId -nowait}
command exit {?status? | =-onexit ?handler:global-script? | =-noexit ?status?} "Ends the program, or sets what runs at its end." \
    -alias exp_exit
command disconnect {} "Detaches a forked process from the terminal." -alias exp_disconnect
command fork {} "Copies this process; the copy gets 0." -alias exp_fork
command getpid {} "The old form of pid." -alias exp_getpid
command overlay {?arg ...?} "Replaces this process by another program." -alias exp_overlay
command exp_open {?options?} "Turns a spawn id into a channel." -options {-i=spawnId -leaveopen}
command exp_pid {?options?} "Returns the system's id of a spawned process." -options -i=spawnId
command sleep {seconds} "Pauses, also for a fraction of a second." -alias exp_sleep
command stty {?arg ...?} "Reads or changes the settings of a terminal." -alias exp_stty
command system {?arg ...?} "Runs a shell command on the user's terminal." -alias exp_system
command trap {?options? ?handler? ?signals?} "Sets the script that runs on a signal." -alias exp_trap \
    -options {-code -interp -max -name -number}
command timestamp {?options?} "The forerunner of clock." -alias exp_timestamp -options {-format=template -gmt -seconds=time}

group -options {-d -i=spawnId} {
    command close_on_eof {?options? ?boolean?} "Reads or sets whether a connection closes when its output ends." -alias exp_close_on_eof
    command match_max {?options? ?size?} "Reads or sets how much output is kept for matching." -alias exp_match_max
    command parity {?options? ?boolean?} "Reads or sets whether the eighth bit of output is kept." -alias exp_parity
    command remove_nulls {?options? ?boolean?} "Reads or sets whether zero bytes are dropped from output." -alias exp_remove_nulls
}
command exp_configure {?arg ...?} "Reads or sets options of Expect itself."
command exp_version {?=-exit? ?version?} "Returns the version of Expect, or demands one."

command debug {?=-now? ?boolean?} "Starts or stops Expect's own debugger." -alias exp_debug
command exp_internal {?options? ?boolean?} "Turns the report of each attempt to match on or off." -options {-f=fileName -info}
command interpreter {?options?} "Reads commands from the user." -alias exp_interpreter -options -eof=script:script
command log_file {?options? ?fileName?} "Starts or stops recording the dialogue in a file." -alias exp_log_file \
    -options {-a -info -leaveopen=channel -noappend -open=channel}
command log_user {?boolean? | =-info} "Reads or sets whether the dialogue shows on standard output." -alias exp_log_user
command prompt1 {} "Writes the prompt of interpreter."
command prompt2 {} "Writes the prompt of interpreter for an unfinished command."
command strace {depth | =-info} "Prints each command before it runs, down to a depth of calls." -alias exp_strace
