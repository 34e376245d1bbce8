// The three kinds of method: those with a body, forwards, and those that are built in.
import { arityOf } from "../commands/table";
import { ArgumentsError, nestedTooDeeply, toCompletion, type Outcome } from "../completion";
import { callProcedure, type Procedure } from "../evaluation/procedure";
import { andThen } from "../evaluation/suspension";
import type { Interp } from "../interp";
import { hold, type Value } from "../values/value";
import type { MethodCall } from "./call";
import { DeclaredSlots } from "./declared-variables";
import type { Definitions, Implementation } from "./model";

export class ScriptMethod implements Implementation {
  readonly type = "method";
  private readonly declaredSlots: DeclaredSlots;

  constructor(readonly procedure: Procedure) {
    this.declaredSlots = new DeclaredSlots(procedure.parameters.length);
  }

  run(interp: Interp, call: MethodCall, words: Value[]): Outcome {
    call.procedure = this.procedure;
    call.declaredSlots = this.declaredSlots;
    return callProcedure(interp, call, call.object.namespace, words, call.skip);
  }
}

export class ForwardMethod implements Implementation {
  readonly type = "forward";

  constructor(readonly prefix: readonly Value[]) {
    prefix.forEach(hold);
  }

  run(interp: Interp, { object, skip }: MethodCall, words: Value[]): Outcome {
    if (interp.depth >= interp.recursionLimit) return nestedTooDeeply();
    interp.depth++;
    return andThen(interp.dispatch([...this.prefix, ...words.slice(skip)], object.namespace), (outcome) => {
      interp.depth--;
      return outcome instanceof ArgumentsError ? outcome.rewrite(this.prefix.length, words.slice(0, skip)) : outcome;
    });
  }
}

/** As the row of a command, but the handler also gets the call, and all its words. */
export interface MethodRow {
  usage: string;
  run(interp: Interp, call: MethodCall, values: Value[], words: Value[]): Outcome;
  isExported?: boolean;
}

export class CoreMethod implements Implementation {
  readonly type: string;
  private readonly minimum: number;
  private readonly maximum: number;

  constructor(
    name: string,
    private readonly row: MethodRow,
  ) {
    this.type = `core method: "${name}"`;
    [this.minimum, this.maximum] = arityOf({ usage: row.usage });
  }

  run(interp: Interp, call: MethodCall, words: Value[]): Outcome {
    const values = words.slice(call.skip);
    if (values.length < this.minimum || values.length > this.maximum) {
      return new ArgumentsError(this.row.usage, words.slice(0, call.skip));
    }
    try {
      return this.row.run(interp, call, values, words);
    } catch (thrown) {
      return toCompletion(thrown);
    }
  }
}

export function defineCoreMethods(definitions: Definitions, rows: Record<string, MethodRow>): void {
  for (const [name, row] of Object.entries(rows)) {
    definitions.defineMethod(name, new CoreMethod(name, row), row.isExported ?? false);
  }
}
