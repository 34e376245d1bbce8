import type { TclObject } from "./model";

/**
 * The instances of a class, oldest first, linked through the objects themselves.
 * A `Set` would be made anew each time that its last member went, as short-lived objects have it do.
 */
export class InstanceList {
  private oldest: TclObject | undefined = undefined;
  private newest: TclObject | undefined = undefined;

  get isEmpty(): boolean {
    return this.newest === undefined;
  }

  /** Takes an object that is in no list. */
  add(object: TclObject): void {
    object.older = this.newest;
    if (this.newest === undefined) this.oldest = object;
    else this.newest.newer = object;
    this.newest = object;
  }

  /** Takes an object that is in this list. */
  delete(object: TclObject): void {
    const { older, newer } = object;
    if (older === undefined) this.oldest = newer;
    else older.newer = newer;
    if (newer === undefined) this.newest = older;
    else newer.older = older;
    object.older = object.newer = undefined;
  }

  values(): TclObject[] {
    const objects: TclObject[] = [];
    for (let object = this.oldest; object !== undefined; object = object.newer) objects.push(object);
    return objects;
  }
}
