// Look-ups in the files of /etc, for which Node has no calls.
import { readFileSync } from "node:fs";

function rowsOf(file: string, separator: RegExp): string[][] {
  try {
    const lines = readFileSync(file, "utf8").split("\n");
    return lines.map((line) => line.replace(/#.*/, "").split(separator));
  } catch {
    return [];
  }
}

/** The TCP port of a service such as `http`. */
export function servicePort(service: string): number | undefined {
  const rows = rowsOf("/etc/services", /\s+/).filter((row) => row[1]?.endsWith("/tcp"));
  const row = rows.find(([name, , ...aliases]) => service !== "" && [name, ...aliases].includes(service));
  return row && parseInt(row[1], 10);
}
