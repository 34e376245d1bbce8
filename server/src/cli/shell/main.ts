// dist/tclsh.js
import { launchShell, parseInvocation } from "./launch";

launchShell(parseInvocation(process.argv.slice(2)));
