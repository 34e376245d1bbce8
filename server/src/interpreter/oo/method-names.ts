// Lists the methods that an object answers to.
import type { Receiver } from "./chains";
import type { Definitions, TclClass } from "./model";

/** In sorted order. The first entry of a name says whether it is exported, and any may implement it. */
export function methodNames({ own, class: ownClass }: Receiver, onlyExported: boolean): string[] {
  const isListed = new Map<string, boolean>();
  const implemented = new Set<string>();
  const add = ({ methods }: Definitions): void => {
    for (const [name, method] of methods.map) {
      if (!isListed.has(name)) isListed.set(name, method.isExported || !onlyExported);
      if (method.implementation !== undefined) implemented.add(name);
    }
  };
  const visited = new Set<TclClass>();
  const visit = (tclClass: TclClass): void => {
    if (visited.has(tclClass)) return;
    visited.add(tclClass);
    tclClass.mixins.forEach(visit);
    add(tclClass);
    tclClass.superclasses.forEach(visit);
  };
  if (own !== undefined) add(own);
  visit(ownClass);
  own?.mixins.forEach(visit);
  return [...implemented].filter((name) => isListed.get(name)).sort();
}
