// Times the workloads of test-fixtures/bench/speed beside tclsh: speed.mjs [--runs N] [WORKLOAD…]
import { compareSpeed } from "./support/workloads.mjs";

compareSpeed("speed");
