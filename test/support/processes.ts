import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";

export interface RunningProcess {
  id: number;
  parent: number;
  commandLine: string;
}

interface ListedProcess extends RunningProcess {
  state: string;
}

/** A bare Linux has no `ps`. */
function listFromProc(): ListedProcess[] {
  const ids = readdirSync("/proc").filter((name) => /^\d+$/.test(name));
  return ids.flatMap((id) => {
    try {
      const status = readFileSync(`/proc/${id}/stat`, "utf8");
      const [state, parent] = status.slice(status.lastIndexOf(") ") + 2).split(" ");
      const commandLine = readFileSync(`/proc/${id}/cmdline`, "utf8").replaceAll("\0", " ").trim();
      return [{ id: Number(id), parent: Number(parent), state, commandLine }];
    } catch {
      // It has ended meanwhile.
      return [];
    }
  });
}

function listFromPs(): ListedProcess[] {
  const table = execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" });
  return [...table.matchAll(/^ *(\d+) +(\d+) +(\S+) +(.*)$/gm)].map(([, id, parent, state, commandLine]) => ({
    id: Number(id),
    parent: Number(parent),
    state,
    commandLine,
  }));
}

/** All processes but those that have ended and only wait to be collected. */
function runningProcesses(): RunningProcess[] {
  const listed = process.platform === "linux" ? listFromProc() : listFromPs();
  return listed.filter(({ state }) => !state.startsWith("Z"));
}

export function descendantsOf(id: number, all = runningProcesses()): RunningProcess[] {
  return all.filter(({ parent }) => parent === id).flatMap((child) => [child, ...descendantsOf(child.id, all)]);
}

/** Those of the processes that still run. */
export function survivorsOf(processes: RunningProcess[]): RunningProcess[] {
  const ids = new Set(runningProcesses().map(({ id }) => id));
  return processes.filter(({ id }) => ids.has(id));
}
