source ../check.tcl

set env(HOME) /home/someone
foreach name {"" / // a a/ /a //a//b/ a/b.c a.b/c .a a..b a.b/ . .. ../a ~ ~/ ~/a ./~a a/~b a/~b/c} {
    puts [list $name [lmap operation {split dirname tail rootname extension pathtype nativename} {
        file $operation $name
    }]]
}

checkCode {file join a b /c d}
checkCode {file join a ./~b c}
checkCode {file join ./~b c}
checkCode {file join a ~b c/}
checkCode {file join / ./~a}
checkCode {file join a {} b//./c/}
checkCode {file join {} {}}
checkCode {file join}
checkCode {file tail ~no-such-user}
checkCode {file normalize ~no-such-user/a}
checkCode {file exists ~no-such-user}
checkCode {file normalize /no-such/./a/../b//c/}
checkCode {file normalize /../..}
checkCode {file normalize {}}
checkCode {list [file separator] [file separator a] [file system a] [file volumes]}
checkCode {file separator {}}
checkCode {file dirname a b}
checkCode {file nosuch}
checkCode {unset env(HOME); file nativename ~/a}
