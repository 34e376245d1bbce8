// What the frame of a method knows of its call. One of these serves all calls of its link, whatever their objects.
import { abridge } from "../evaluation/error-trace";
import type { Invocation, Procedure } from "../evaluation/procedure";
import type { Interp } from "../interp";
import type { Value } from "../values/value";
import type { Frame, Layout } from "../variables/frame";
import { link } from "../variables/links";
import { obtainNamespaceVariable } from "../variables/lookup";
import type { Variable } from "../variables/variable";
import type { Link } from "./chains";
import type { TclObject } from "./model";

/** Of the declared variables, those that have slots are linked at the call, and any other when it is first named. */
export class MethodInvocation implements Invocation {
  readonly implicitLocals: readonly string[];
  /** Which slots of `layout` are for declared variables. */
  private declaredSlots: number[] = [];
  private layout: Layout | undefined = undefined;

  constructor(
    readonly link: Link,
    readonly procedure: Procedure,
  ) {
    this.implicitLocals = link.method.declarer.variables;
  }

  describe(): string {
    const { declarer, name } = this.link.method;
    const { kind } = this.link.chain;
    const what = kind === "constructor" || kind === "destructor" ? kind : `method "${abridge(name, 60)}"`;
    return `${declarer.kind} "${abridge(declarer.object.name, 60)}" ${what}`;
  }

  details(): Value[] {
    const { declarer, name } = this.link.method;
    return ["method", name, declarer.kind, declarer.object.name];
  }

  enter(_interp: Interp, frame: Frame): void {
    if (frame.layout !== this.layout) this.findDeclaredSlots(frame.layout);
    const { declaredSlots } = this;
    for (let at = 0; at < declaredSlots.length; at++) linkToObject(frame, frame.slots[declaredSlots[at]]);
  }

  supplyLocal(frame: Frame, name: string): Variable | undefined {
    return this.implicitLocals.includes(name) ? linkToObject(frame, frame.addLocal(name)) : undefined;
  }

  /** A parameter hides a declared variable of its name. */
  private findDeclaredSlots(layout: Layout | undefined): void {
    const slots = this.implicitLocals.map((name) => layout?.slots.get(name) ?? -1);
    this.declaredSlots = slots.filter((slot) => slot >= this.procedure.parameters.length);
    this.layout = layout;
  }
}

function linkToObject({ namespace }: Frame, local: Variable): Variable {
  const name = local.name as string;
  let variable = namespace.variables.get(name);
  if (variable === undefined) {
    variable = obtainNamespaceVariable(namespace, name, "create");
    variable.declare();
  }
  link(local, variable, name);
  return local;
}

/** The link that a frame runs, if it is that of a method. */
export function linkOf({ invocation }: Frame): Link | undefined {
  return invocation instanceof MethodInvocation ? invocation.link : undefined;
}

/** The object on which the frame of a method was called. */
export function receiverOf({ namespace }: Frame): TclObject {
  return namespace.object as TclObject;
}
