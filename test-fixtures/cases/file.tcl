source ../check.tcl
source ../scratch.tcl

inScratchDirectory {
    put f hello
    put d/x 1
    put d/e/y 2

    # Questions
    checkCode {lmap name {f f/ d none ""} {list [file exists $name] [file isfile $name] [file isdirectory $name]}}
    checkCode {list [file size f] [file type f] [file type d] [file readable f] [file writable f] [file executable f] [file owned f]}
    checkCode {file size none}
    checkCode {file type f/x}
    checkCode {file stat f status; list [lsort [array names status]] $status(size) $status(type) $status(nlink)}
    checkCode {set scalar 1; file stat f scalar}
    checkCode {list [file mtime f 1000000000] [file atime f 1200000000] [file mtime f]}
    checkCode {file mtime f soon}

    # Attributes
    checkCode {dict keys [file attributes f]}
    checkCode {lmap mode {0600 u+x go=r a-w,u+w rwxr-x--x rwSr--r-T =r 0644} {file attributes f -permissions $mode; file attributes f -p}}
    checkCode {file attributes f -permissions bogus}
    checkCode {file attributes f -permissions 0644 -owner}
    checkCode {file attributes f -owner no-such-user}
    checkCode {file attributes f -group no-such-group}
    checkCode {file attributes f -size}
    checkCode {file attributes none -permissions}

    # Links
    checkCode {list [file link l d] [file link l] [file readlink l] [file type l] [file isdirectory l]}
    checkCode {file link -hard h f; file stat f status; set status(nlink)}
    checkCode {file link l f}
    checkCode {file link d/broken f}
    checkCode {file link none/l f}
    checkCode {file readlink f}
    checkCode {portable [lmap name {l l/x l/e/.. l/../f none/../l/x} {file normalize $name}]}

    # Directories
    checkCode {file mkdir a/b/c a/b; file isdirectory a/b/c}
    checkCode {file mkdir f/g}
    checkCode {file mkdir {}}
    checkCode {cd l; set here [pwd]; cd ..; portable [list $here [pwd]]}
    checkCode {cd none}
    checkCode {cd f}

    # Copying and renaming
    checkCode {file copy f g; list [get g] [file mtime g]}
    checkCode {file copy f g}
    checkCode {put g other; file copy -force g h; list [get h] [get f]}
    checkCode {file copy -force f ./f; get f}
    checkCode {file copy d a; list [get a/d/x] [get a/d/e/y]}
    checkCode {file copy -force d a}
    checkCode {file copy -force d f}
    checkCode {file copy f g none}
    checkCode {file copy none g}
    checkCode {file copy l m; file type m}
    checkCode {file copy -quietly f g}
    checkCode {file copy -force f}
    checkCode {file rename g h a; lsort [glob a/*]}
    checkCode {file rename d d/e}
    checkCode {file rename -force d a}
    checkCode {file rename f none/f}
    checkCode {put -dash; file rename -- -dash plain; file exists plain}

    # Deleting
    checkCode {file delete none {} l; file exists d/x}
    checkCode {file delete d}
    checkCode {file link a/link ../d; file delete -force a; list [file exists a] [get d/x]}
    checkCode {file delete f/x}
    checkCode {file mkdir odd; exec sh -c {: > odd/$(printf '\377')}; file copy odd twin; file delete -force odd twin; file exists twin}
    checkCode {file mkdir here; cd here; set code [catch {file delete -force .}]; cd $scratch; list $code [file exists here]}
    checkCode {cd d/e; file delete -force $scratch/d; portable [pwd]}

    # Temporary files
    checkCode {set channel [file tempfile name $scratch/log.txt]; puts $channel text; close $channel; get $name}
    checkCode {string match $scratch/log_??????.txt $name}
    checkCode {file tempfile name none/log}
}
