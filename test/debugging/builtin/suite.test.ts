import { runtimeSuite } from "../suite";

runtimeSuite("builtin");
