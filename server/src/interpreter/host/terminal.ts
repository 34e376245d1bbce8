import { type Stats, fstatSync, statSync } from "node:fs";
import { PosixError } from "./posix";
import { Stream } from "./stream";

function isNullDevice(stats: Stats): boolean {
  return process.platform !== "win32" && stats.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

export function isTerminal(descriptor: number, stats = fstatSync(descriptor)): boolean {
  if (!stats.isCharacterDevice() || isNullDevice(stats)) return false;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It loads all of node:net, which slows start-up.
  return (require("node:tty") as typeof import("node:tty")).isatty(descriptor);
}

/** A terminal or serial line. Node has no calls for its settings, so `stty` is asked. */
export class Terminal extends Stream {
  constructor(private readonly device: number) {
    super({ descriptor: device });
  }

  /** Gives what `stty` prints. */
  stty(...words: string[]): string {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Few scripts need it, and it slows start-up.
    const { spawnSync } = require("node:child_process") as typeof import("node:child_process");
    const env = { PATH: "/bin:/usr/bin", LC_ALL: "C" };
    const { status, stdout } = spawnSync("stty", words, { stdio: [this.device, "pipe", "ignore"], env });
    if (status !== 0) throw new PosixError("EINVAL");
    return String(stdout);
  }
}
