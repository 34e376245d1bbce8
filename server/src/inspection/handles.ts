import type { Handle } from "./types";

/** A failure whose message is meant for the user. */
export class InspectionError extends Error {}

/** Gives out numbers for things that cannot cross a thread. */
export class Handles<Thing> {
  private readonly things: Thing[] = [];

  add(thing: Thing): Handle {
    return this.things.push(thing);
  }

  get(handle: Handle): Thing {
    const thing = this.things[handle - 1];
    if (thing === undefined) throw new InspectionError("The program has run on.");
    return thing;
  }
}
