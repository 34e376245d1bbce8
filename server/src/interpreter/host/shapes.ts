// V8 takes a field that has never changed for a constant, and one that has only held strings for a string. The first
// exception throws away all optimized code that uses it, which can be most of a program's. So it is made at the start.
import type { Namespace } from "../namespaces/namespace";
import { TclList } from "../values/value";
import { Frame } from "../variables/frame";
import { parseName } from "../variables/lookup";
import { Variable } from "../variables/variable";

function unsettle<Instance extends object>(instance: Instance, ...fields: (keyof Instance)[]): void {
  for (const field of fields) {
    const value = instance[field];
    Reflect.set(instance, field, null);
    instance[field] = value;
  }
}

export function widenShapes(namespace: Namespace): void {
  const frame = new Frame(namespace, undefined, []);
  unsettle(frame, "namespace");
  unsettle(namespace, "state", "isReachable", "parent");
  unsettle(new TclList([]), "dict");
  new Variable(parseName("array(0)").key ?? 0, frame);
}
