import { runtimeSuite } from "../../debugging/suite";
import { DEBUGGED_TCLSH } from "../../support/real-tcl";

runtimeSuite(DEBUGGED_TCLSH);
