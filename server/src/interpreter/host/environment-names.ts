import { environment } from "./process-state";

/** The name under which the environment has a variable. On Windows, `PATH` finds `Path`. */
export function environmentName(name: string): string {
  if (process.platform !== "win32" || environment.has(name)) return name;
  return [...environment.keys()].find((known) => known.toUpperCase() === name.toUpperCase()) ?? name;
}

export function environmentValue(name: string): string | undefined {
  return environment.get(environmentName(name));
}
