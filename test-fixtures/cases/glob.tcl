source ../check.tcl
source ../scratch.tcl

inScratchDirectory {
    foreach name {a.c b.c c.h .hidden ./~tilde {with space} {odd[1]/x.c} sub/x.c sub/y.h sub/deep/z.c} { put $name }
    file link link sub
    put gone
    file link dangling gone
    file delete gone
    set env(HOME) $scratch/sub

    checkCode {lsort [glob *]}
    checkCode {lsort [glob .*]}
    checkCode {lsort [glob */]}
    checkCode {lsort [glob ?.c {[b-c].h} */*.c]}
    checkCode {glob {{b,a}.c} {sub/{x.c,deep/{z,q}.c}}}
    checkCode {glob sub//x.c ./a.c sub/../a.c dangling {with\ space} {\~tilde}}
    checkCode {lsort [glob -types d *]}
    checkCode {lsort [glob -types l *]}
    checkCode {lsort [glob -types {f r w} *]}
    checkCode {lsort [glob -types {f hidden} *]}
    checkCode {glob -nocomplain -types d a.c}
    checkCode {glob -directory {odd[1]} *.c}
    checkCode {lsort [glob -directory sub/ -tails * */*]}
    checkCode {glob -directory sub -join deep *.c}
    checkCode {lsort [glob -path sub/x .*]}
    checkCode {glob -path {odd[} -tails */*}
    checkCode {portable [glob ~/*.h]}
    checkCode {glob -directory ~ *.h}
    checkCode {glob -nocomplain none -- *.none}
    checkCode {glob none}
    checkCode {glob none *.none}
    checkCode {glob -join none *}
    checkCode {glob -directory a.c *}
    checkCode {glob ~no-such-user}
    checkCode {glob "a\{b"}
    checkCode {glob "a\}b"}
    checkCode {glob -types z *}
    checkCode {glob -tails *}
    checkCode {glob -directory a -path b *}
    checkCode {glob -directory}
    checkCode {glob -all *}
}
