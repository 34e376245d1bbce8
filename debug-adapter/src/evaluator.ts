// Watch expressions, hovers, the Debug Console and assignments.
import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Handle, Value, Variable } from "../../server/src/inspection/types";
import { parseExpression } from "../../server/src/syntax/expression";
import type { Part } from "../../server/src/syntax/tree";
import { DebugError } from "./runtime";
import type { StoppedProgram } from "./stopped-program";
import { wholeTextOf, type Shown } from "./variables/values";

/** An editor may send the word under the mouse without its `$`. */
const BARE_NAME = /^(?:::)?[\p{L}_](?:[\p{L}\p{N}_]|::)*(?:\([^$[\]()]*\))?$/u;

export class Evaluator {
  constructor(private readonly program: StoppedProgram) {}

  async evaluate(request: DebugProtocol.EvaluateArguments): Promise<DebugProtocol.EvaluateResponse["body"]> {
    const { expression, frameId, context } = request;
    const { variables, stack } = this.program;
    const frame = stack.handleOf(frameId);
    if (context === "hover" && runsCommands(expression)) throw new DebugError("A hover does not run commands.");
    const found = context === "repl" ? await this.runScript(frame, expression) : await this.find(frame, expression);
    const { value, ...rest } = "content" in found ? variables.showVariable(found, frame) : variables.showValue(found);
    const isWanted = context === "clipboard" || context === "repl";
    return { result: isWanted ? ((await this.wholeText(found)) ?? value) : value, ...rest };
  }

  /** The whole text of an expression or a variable. */
  async textOf(frame: Handle | undefined, expression: string): Promise<string> {
    const found = await this.find(frame, expression);
    return (await this.wholeText(found)) ?? this.program.variables.showVariable(found as Variable, frame).value;
  }

  async assign({ expression, value, frameId }: DebugProtocol.SetExpressionArguments): Promise<Shown> {
    const frame = this.program.stack.handleOf(frameId);
    const name = await this.variableName(frame, expression.trim());
    if (name === undefined) throw new DebugError(`"${expression}" is not a variable, so it cannot be set.`);
    return this.program.variables.assign(frame, name, value);
  }

  /** The variable that text such as `$x`, `${a b}`, `$a($key)` or `x` stands for. */
  async variableName(frame: Handle | undefined, text: string): Promise<string | undefined> {
    if (BARE_NAME.test(text)) return text;
    const { root } = parseExpression(text);
    const part =
      root?.type === "operand" && text.startsWith("$") && root.parts.length === 1 ? root.parts[0] : undefined;
    if (part?.type !== "variable") return undefined;
    if (part.index === undefined) return part.name;
    let key = "";
    for (const piece of part.index) {
      key += piece.type === "text" ? piece.value : await this.textOf(frame, text.slice(piece.start, piece.end));
    }
    return `${part.name}(${key})`;
  }

  /** A variable is looked up rather than read, so that an array can be shown too. */
  private async find(frame: Handle | undefined, expression: string): Promise<Variable | Value> {
    const text = expression.trim();
    const name = await this.variableName(frame, text);
    const variable = name === undefined ? undefined : await this.program.runtime.lookUp(frame, name);
    if (variable !== undefined && (variable.content.kind !== "undefined" || variable.link)) return variable;
    const isOnlyName = BARE_NAME.test(text) && parseExpression(text).problem !== undefined;
    return this.program.runtime.evaluate(frame, "expression", isOnlyName ? `\${${text}}` : text);
  }

  /** `$name` alone would call the value as a command, which nobody means in a console. */
  private runScript(frame: Handle | undefined, script: string): Promise<Variable | Value> {
    if (/^\$[^\s[\];]+$/.test(script.trim())) return this.find(frame, script);
    return this.program.changeableRuntime.evaluate(frame, "script", script);
  }

  private async wholeText(found: Variable | Value): Promise<string | undefined> {
    if (!("content" in found)) return wholeTextOf(found, this.program.runtime);
    return found.content.kind === "scalar" ? wholeTextOf(found.content.value, this.program.runtime) : undefined;
  }
}

function runsCommands(expression: string): boolean {
  return parseExpression(expression).operands.some((operand) => holdsScript(operand.parts));
}

function holdsScript(parts: Part[]): boolean {
  return parts.some((part) => part.type === "script" || (part.type === "variable" && holdsScript(part.index ?? [])));
}
