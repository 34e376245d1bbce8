// Has the shell write its code cache (see server/src/cli/shell/loader.ts), so that its first start is a quick one too.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, readFileSync, rmSync } from "node:fs";

const BUNDLE = "dist/shell-thread.js";

/** The cache holds the code that this has used. */
const WARM_UP = `
proc sample {count} {
    for {set index 0} {$index < $count} {incr index} {
        lappend items [format %d $index]
        if {[regexp {^1(\\d)} [lindex $items end] -> digit]} { dict set table $digit [string length $items] }
        set seen($index) [expr {$index * 2 + 1}]
    }
    foreach item [lsort $items] { append text [string range $item 0 1] }
    catch {error [join [split $text 1]]}
}
namespace eval warm { variable count 2000; sample $count }
source ${process.platform === "win32" ? "nul" : "/dev/null"}
puts -nonewline [file tail [file join [pwd] .]]
`;

export function warmCodeCache() {
  appendFileSync(BUNDLE, `// ${createHash("sha256").update(readFileSync(BUNDLE)).digest("hex")}`);
  rmSync("dist/shell-thread.cache", { force: true });
  // With no home there is no ~/.tclshrc to run. The cache is only a gain, so a failure here fails no build.
  spawnSync(process.execPath, ["dist/tclsh.js"], { input: WARM_UP, env: {}, timeout: 60_000 });
}
