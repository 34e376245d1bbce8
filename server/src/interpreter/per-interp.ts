import type { Interp } from "./interp";

/** State that a family of commands keeps for each interpreter. It is made when first asked for. */
export class PerInterp<State> {
  private readonly states = new WeakMap<Interp, State>();

  constructor(private readonly create: (interp: Interp) => State) {}

  of(interp: Interp): State {
    let state = this.states.get(interp);
    if (state === undefined) this.states.set(interp, (state = this.create(interp)));
    return state;
  }

  forget(interp: Interp): void {
    this.states.delete(interp);
  }
}
