import { launchShell, parseInvocation } from "./shell/launch";
import { UsageError } from "./usage-error";

export function run(argumentList: string[]): void {
  const invocation = parseInvocation(argumentList);
  if (invocation.script !== undefined) return launchShell(invocation);
  throw new UsageError(argumentList.length === 0 ? "no file given" : `expected a file but got "${argumentList[0]}"`);
}
