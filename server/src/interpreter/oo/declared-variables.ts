// The variables that a class or an object declares are links in each of its methods.
// Only those that have slots are linked at the call. The frame asks for any other when it is first named.
import type { Procedure } from "../evaluation/procedure";
import type { Frame, Layout } from "../variables/frame";
import { link } from "../variables/links";
import { obtainNamespaceVariable } from "../variables/lookup";
import type { Variable } from "../variables/variable";

export function linkDeclaredVariable(frame: Frame, local: Variable): Variable {
  const name = local.name as string;
  const { namespace } = frame;
  const variable = namespace.variables.get(name) ?? obtainNamespaceVariable(namespace, name, "create");
  variable.declare();
  link(local, variable, name);
  return local;
}

/** A parameter hides a declared variable of its name. */
export function linkDeclaredSlots(frame: Frame, procedure: Procedure, names: readonly string[]): void {
  const { slots } = frame.layout as Layout;
  for (let at = 0; at < names.length; at++) {
    const slot = slots.get(names[at]);
    if (slot !== undefined && slot >= procedure.parameters.length) linkDeclaredVariable(frame, frame.slots[slot]);
  }
}
