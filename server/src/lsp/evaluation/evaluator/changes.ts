// Tells which variables the latest evaluation has changed, by keeping their values from before it.
// No value is copied: a list that is held here is copied only if the script then changes it.
import { namespacesFrom } from "../../../inspection/links";
import { previewOf, textOf } from "../../../inspection/previews";
import { PRESENT, tableOf } from "../../../inspection/view";
import type { Namespace } from "../../../interpreter/namespaces/namespace";
import { hold, release, type Value } from "../../../interpreter/values/value";
import type { Variable } from "../../../interpreter/variables/variable";

/** The values that the variables of a namespace, or the elements of an array, had at one time. */
class Snapshot {
  private readonly variables: Variable[];
  private readonly values: (Value | undefined)[];
  private positions: Map<Variable["name"], number> | undefined;

  constructor(owner: Namespace | Variable) {
    this.variables = tableOf(owner);
    this.values = this.variables.map((variable) => hold(variable.peek()));
  }

  get definedCount(): number {
    return this.values.filter((value) => value !== undefined).length;
  }

  get arrays(): Variable[] {
    return this.variables.filter((variable) => variable.elements !== undefined);
  }

  /** `likelyPosition` saves building the index while the order is as it was. */
  valueOf(variable: Variable, likelyPosition = 0): Value | undefined {
    if (this.variables[likelyPosition] === variable) return this.values[likelyPosition];
    const position = this.positionOf(variable);
    return position === undefined ? undefined : this.values[position];
  }

  positionOf(variable: Variable): number | undefined {
    this.positions ??= new Map(this.variables.map(({ name }, position) => [name, position]));
    return this.positions.get(variable.name);
  }

  release(): void {
    for (const value of this.values) release(value);
  }
}

export class Changes {
  private snapshots = new Map<object, Snapshot>();

  constructor(private readonly root: Namespace) {
    this.startOver();
  }

  startOver(): void {
    for (const snapshot of this.snapshots.values()) snapshot.release();
    this.snapshots = new Map();
    for (const namespace of namespacesFrom(PRESENT, this.root)) {
      const snapshot = new Snapshot(namespace);
      this.snapshots.set(namespace, snapshot);
      for (const array of snapshot.arrays) this.snapshots.set(array, new Snapshot(array));
    }
  }

  /** For a link, whether it is new or its target has changed. */
  hasChanged(variable: Variable): boolean {
    if (variable.isLink && this.snapshots.get(variable.owner)?.positionOf(variable) === undefined) return true;
    const target = variable.resolve();
    if (target.elements === undefined) return differ(this.snapshots.get(target.owner)?.valueOf(target), target.peek());
    const before = this.snapshots.get(target);
    if (before === undefined || before.definedCount !== target.elements.size) return true;
    return tableOf(target).some((element, position) => differ(before.valueOf(element, position), element.peek()));
  }
}

function differ(first: Value | undefined, second: Value | undefined): boolean {
  if (first === second) return false;
  if (first === undefined || second === undefined) return true;
  return previewOf(first) !== previewOf(second) || textOf(first) !== textOf(second);
}
