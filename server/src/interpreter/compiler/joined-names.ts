// Words such as `${object}::state` mostly come out as before. Giving the earlier string again spares hashing a new one.
import { stringOf } from "../values/value";
import type { Emitter, Operand } from "./emitter";

const MOST_NAMES = 256;

class JoinedName {
  private readonly byVariablePart = new Map<string, string>();
  private lastPart = "";
  private lastName: string;

  constructor(
    private readonly before: string,
    private readonly after: string,
  ) {
    this.lastName = before + after;
  }

  join(part: string): string {
    return part === this.lastPart ? this.lastName : this.joinAnother(part);
  }

  private joinAnother(part: string): string {
    let name = this.byVariablePart.get(part);
    if (name === undefined) {
      if (this.byVariablePart.size === MOST_NAMES) this.byVariablePart.clear();
      this.byVariablePart.set(part, (name = this.before + part + this.after));
    }
    this.lastPart = part;
    return (this.lastName = name);
  }
}

/** Gives nothing unless the parts are one substitution and text that looks like the rest of a qualified name. */
export function compileJoinedName(emitter: Emitter, operands: Operand[]): Operand | undefined {
  const varying = operands.filter(({ constant }) => constant === undefined);
  if (varying.length !== 1) return undefined;
  const textOf = (parts: Operand[]): string => parts.map(({ constant }) => stringOf(constant ?? "")).join("");
  const at = operands.indexOf(varying[0]);
  const before = textOf(operands.slice(0, at));
  const after = textOf(operands.slice(at + 1));
  if (!/^[\w:.]*::[\w:.]*$/.test(before + after)) return undefined;
  return emitter.compute(`${emitter.refer(new JoinedName(before, after))}.join(${emitter.text(varying[0])})`, "string");
}
