// Code that runs no script, and so can keep variables in JavaScript's own: see "Closed code" in docs/interpreter.md.
import type { Emitter } from "../emitter";
import type { VariableCode } from "../variables";
import { Credit } from "./credit";

/** A JavaScript variable that stands in for a scalar. */
export interface Register {
  name: string;
  code: string;
  isAssigned: boolean;
  /** It may be given a container that nothing else holds, so it counts as a holder itself. */
  isCounted: boolean;
}

/** Thrown while code is emitted that would have to call out, or that is not worth having. */
class Refusal {
  constructor(readonly isFinal: boolean) {}
}

/** V8 takes too long to optimize more. */
const MOST_LINES = 1200;

export abstract class ClosedCode {
  /** Code for the current namespace. */
  abstract readonly namespace: string;
  readonly credit = new Credit();
  readonly registers = new Map<string, Register>();
  /** Commands in a `[…]` are part of the step around them. */
  isInWord = false;
  /** It changes nothing but its registers, and does not look at the variables of its caller. */
  isReadOnly = true;
  /** It calls a procedure that may read any variable but a local. */
  callsReaders = false;
  private restartCode: string | undefined = undefined;
  private readonly deferred: (() => string)[] = [];

  constructor(protected readonly emitter: Emitter) {}

  /** Whether the scalar of that name is kept in a register. */
  abstract isInRegister(name: string): boolean;

  /** How the code gets at a variable that is not in a register, if that is not in the usual way. */
  abstract variableCode(name: string): VariableCode | undefined;

  /** The statement that puts the registers where other code looks for them. It is made once all are known. */
  protected abstract spillCode(): string;

  /** Emits what is due between two rounds of a loop. `giveBack`, if given, leaves the rest to the ordinary code. */
  abstract emitCheckpoint(giveBack: string | undefined): void;

  /** Emits what is due in the step that decides whether a `while` or `for` goes on. */
  beforeTest(): void {}

  /** Emits what is due before a loop over lists or a dict. `sizes` are code for how many items each has. */
  beforeIteration(_sizes: string[]): void {}

  registerOf(name: string): Register | undefined {
    if (!this.isInRegister(name)) return undefined;
    let register = this.registers.get(name);
    if (register === undefined) {
      register = { name, code: `r${this.registers.size}`, isAssigned: false, isCounted: false };
      this.registers.set(name, register);
    }
    return register;
  }

  /** Gives up on the current step. */
  refuse(): never {
    throw new Refusal(false);
  }

  /** From here on, the current step cannot be run again from its start. */
  noteEffect(): void {
    this.restartCode = undefined;
  }

  /** Likewise, for a change to a variable that is in no register. */
  noteOutsideEffect(): void {
    this.noteEffect();
    this.isReadOnly = false;
  }

  /** The statement that leaves the current step to the tree walk. */
  restart(): string {
    return this.restartCode ?? this.refuse();
  }

  /** Stands for text that can only be made when all the code has been emitted. */
  defer(make: () => string): string {
    return `<<<${this.deferred.push(make) - 1}>>>`;
  }

  spill(): string {
    return this.defer(() => `if (isSpilled === false) { ${this.spillCode()} isSpilled = true; }`);
  }

  /**
   * Emits one step. The statement `leave` has it done with the variables in their usual places: where `quick` restarts,
   * and after an earlier step has done so. Gives false if `quick` refuses, which only a step that has never run may do.
   */
  tryStep(hasRun: boolean, leave: string, quick: () => void): boolean {
    const { emitter, restartCode } = this;
    if (emitter.lines.length > MOST_LINES) throw new Refusal(true);
    this.restartCode = leave;
    emitter.line(`if (isSpilled === true) ${leave}`);
    const isClosed = this.attempt(quick);
    if (!isClosed && hasRun) throw new Refusal(true);
    if (!isClosed) emitter.line(leave);
    this.restartCode = restartCode;
    return isClosed;
  }

  /** A step of a loop that is no command. `ordinary` is what it leaves to. */
  step(quick: () => void, ordinary: () => void): void {
    const { emitter } = this;
    const done = emitter.label("step");
    const label = emitter.label("quick");
    emitter.block(`${done}:`, () => {
      emitter.block(`${label}:`, () => {
        this.tryStep(true, `break ${label};`, quick);
        emitter.line(`break ${done};`);
      });
      emitter.line(this.spill());
      this.asOrdinary(ordinary);
    });
  }

  asOrdinary(emit: () => void): void {
    this.emitter.closed = undefined;
    emit();
    this.emitter.closed = this;
  }

  /** Gives the name of a function with what `body` emits, or nothing if that cannot be closed. */
  outline(parameters: string[], body: () => void): string | undefined {
    const { emitter } = this;
    const rollBack = emitter.checkpoint();
    try {
      return emitter.outline(parameters, () => {
        emitter.closed = this;
        emitter.line("var isSpilled = false;");
        body();
        emitter.lines = [this.resolve(emitter.lines.join("\n"))];
      });
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      rollBack();
      return undefined;
    } finally {
      emitter.closed = undefined;
    }
  }

  private resolve(text: string): string {
    return text.replace(/<<<(\d+)>>>/g, (_, index: string) => this.resolve(this.deferred[Number(index)]()));
  }

  private attempt(emit: () => void): boolean {
    const rollBack = this.emitter.checkpoint();
    const registerCount = this.registers.size;
    try {
      emit();
      return true;
    } catch (thrown) {
      if (!(thrown instanceof Refusal) || thrown.isFinal) throw thrown;
      rollBack();
      this.isInWord = false;
      for (const name of [...this.registers.keys()].slice(registerCount)) this.registers.delete(name);
      return false;
    }
  }
}
