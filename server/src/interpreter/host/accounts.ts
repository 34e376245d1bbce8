// The system's users and groups.
import { readFileSync } from "node:fs";
import { userInfo, type UserInfo } from "node:os";

export interface Account {
  name: string;
  id: number;
  /** Of a user. */
  home: string | undefined;
}

export type Database = "passwd" | "group";

/** Nothing where the process runs under a number that has no account. */
export function currentUser(): UserInfo<string> | undefined {
  try {
    return userInfo();
  } catch {
    return undefined;
  }
}

function findIn(table: string, key: string | number): Account | undefined {
  for (const line of table.split("\n")) {
    const fields = line.split(":");
    const account = { name: fields[0], id: Number(fields[2]), home: fields.at(-2) };
    if (fields.length > 3 && (account.name === key || account.id === key)) return account;
  }
  return undefined;
}

function localTable(database: Database): string {
  try {
    return readFileSync(`/etc/${database}`, "utf8");
  } catch {
    return "";
  }
}

/** Accounts of a directory service are in no file, and Node has no call for them. */
function askNameService(database: Database, key: string | number): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Few scripts need it, and it slows start-up.
  const { spawnSync } = require("node:child_process") as typeof import("node:child_process");
  const isMacUser = process.platform === "darwin" && database === "passwd";
  const [program, option] = isMacUser ? ["/usr/bin/id", "-P"] : ["/usr/bin/getent", database];
  return spawnSync(program, [option, "--", String(key)], { encoding: "utf8" }).stdout ?? "";
}

/** Looks an account up by its name or its number. */
export function findAccount(database: Database, key: string | number): Account | undefined {
  if (process.platform === "win32") {
    const user = currentUser();
    const isCurrent = database === "passwd" && user?.username.toLowerCase() === String(key).toLowerCase();
    return isCurrent ? { name: user.username, id: user.uid, home: user.homedir } : undefined;
  }
  if (String(key).includes("\0")) return undefined;
  return findIn(localTable(database), key) ?? findIn(askNameService(database, key), key);
}
