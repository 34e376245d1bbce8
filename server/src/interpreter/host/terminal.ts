import { type Stats, fstatSync, statSync } from "node:fs";

function isNullDevice(stats: Stats): boolean {
  return process.platform !== "win32" && stats.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

export function isTerminal(descriptor: number, stats = fstatSync(descriptor)): boolean {
  if (!stats.isCharacterDevice() || isNullDevice(stats)) return false;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It loads all of node:net, which slows start-up.
  return (require("node:tty") as typeof import("node:tty")).isatty(descriptor);
}
