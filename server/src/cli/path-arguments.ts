import { existsSync } from "node:fs";
import { UsageError } from "./usage-error";

/** Takes a call apart into options and paths. After `--`, all is a path. Each path must exist, or be among `special`. */
export function readPathArguments(
  argumentList: string[],
  known: RegExp,
  special: string[] = [],
): { options: string[]; paths: string[] } {
  const separator = argumentList.includes("--") ? argumentList.indexOf("--") : argumentList.length;
  const isOption = (argument: string, index: number): boolean => index <= separator && /^-./.test(argument);
  const options = argumentList.filter(isOption);
  const paths = argumentList.filter((argument, index) => !isOption(argument, index));
  const unknown = options.find((option) => !known.test(option) && option !== "--");
  if (unknown !== undefined) throw new UsageError(`unknown option "${unknown}"`);
  if (paths.length === 0) throw new UsageError("no file or folder given");
  const missing = paths.find((path) => !special.includes(path) && !existsSync(path));
  if (missing !== undefined) throw new UsageError(`${missing}: no such file or folder`);
  return { options, paths };
}
