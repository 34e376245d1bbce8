import type { Outcome } from "../completion";
import type { Activation, Mode } from "../evaluation/activation";
import type { LoopSyntax } from "../evaluation/constructs";
import type { Procedure } from "../evaluation/procedure";
import type { Script } from "../evaluation/script";
import type { Interp } from "../interp";
import type { Namespace } from "../namespaces/namespace";
import type { Layout } from "../variables/frame";

export type Subject =
  { kind: "script"; script: Script } | { kind: "procedure"; procedure: Procedure } | ({ kind: "loop" } & LoopSyntax);

export interface CompiledCode {
  layout: Layout | undefined;
  run(interp: Interp, activation: Activation): Outcome;
}

export class Unit {
  constructor(readonly subject: Subject) {}

  select(_interp: Interp, _namespace: Namespace, _mode: Mode): CompiledCode | undefined {
    return undefined;
  }
}

export function localNamesOf(_interp: Interp, procedure: Procedure, _namespace: Namespace): string[] {
  return procedure.layout.names;
}
