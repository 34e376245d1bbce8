// The variables that a class or an object declares are links in each of its methods.
// Only those that have slots are linked at the call. The frame asks for any other when it is first named.
import type { Frame, Layout } from "../variables/frame";
import { link } from "../variables/links";
import { obtainNamespaceVariable } from "../variables/lookup";
import type { Variable } from "../variables/variable";

export function linkDeclaredVariable({ namespace }: Frame, local: Variable): Variable {
  const name = local.name as string;
  let variable = namespace.variables.get(name);
  if (variable === undefined) {
    variable = obtainNamespaceVariable(namespace, name, "create");
    variable.declare();
  }
  link(local, variable, name);
  return local;
}

/** Remembers which slots of a method's frame are for declared variables. */
export class DeclaredSlots {
  private layout: Layout | undefined = undefined;
  private names: readonly string[] = [];
  private slots: number[] = [];

  /** A parameter hides a declared variable of its name. */
  constructor(private readonly parameterCount: number) {}

  link(frame: Frame, names: readonly string[]): void {
    if (frame.layout !== this.layout || names !== this.names) this.find(frame.layout, names);
    const { slots } = this;
    for (let at = 0; at < slots.length; at++) linkDeclaredVariable(frame, frame.slots[slots[at]]);
  }

  private find(layout: Layout | undefined, names: readonly string[]): void {
    this.layout = layout;
    this.names = names;
    this.slots = names.map((name) => layout?.slots.get(name) ?? -1).filter((slot) => slot >= this.parameterCount);
  }
}
