// Times the workloads that drive tcllib, in test-fixtures/bench/library, beside tclsh: library.mjs [--runs N] [WORKLOAD…]
import { compareSpeed } from "./support/workloads.mjs";

compareSpeed("library");
