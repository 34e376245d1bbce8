import { runtimeSuite } from "../../debugging/suite";

runtimeSuite("tclsh8.6");
