import { execFileSync } from "node:child_process";

export interface RunningProcess {
  id: number;
  parent: number;
  commandLine: string;
}

/** All processes but those that have ended and only wait to be collected. */
function runningProcesses(): RunningProcess[] {
  const table = execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" });
  return [...table.matchAll(/^ *(\d+) +(\d+) +(\S+) +(.*)$/gm)]
    .filter(([, , , state]) => !state.startsWith("Z"))
    .map(([, id, parent, , commandLine]) => ({ id: Number(id), parent: Number(parent), commandLine }));
}

export function descendantsOf(id: number, all = runningProcesses()): RunningProcess[] {
  return all.filter(({ parent }) => parent === id).flatMap((child) => [child, ...descendantsOf(child.id, all)]);
}

/** Those of the processes that still run. */
export function survivorsOf(processes: RunningProcess[]): RunningProcess[] {
  const ids = new Set(runningProcesses().map(({ id }) => id));
  return processes.filter(({ id }) => ids.has(id));
}
