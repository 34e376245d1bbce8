// From a file name as a script writes it to the one that the OS is given.
import { TclError } from "../completion";
import { toNative } from "../encodings/registry";
import { absolutePath, environment } from "./process-state";
import { homeOfUser } from "./system-tables";

function homeDirectory(user: string): string {
  const home = user === "" ? (environment.get("HOME") ?? environment.get("USERPROFILE")) : homeOfUser(user);
  if (home !== undefined) return home;
  if (user !== "") throw new TclError(`user "${user}" doesn't exist`, ["TCL", "VALUE", "PATH", "NOUSER"]);
  throw new TclError("couldn't find HOME environment variable to expand path", ["TCL", "VALUE", "PATH", "HOMELESS"]);
}

/** Replaces a leading `~` or `~user`. */
export function expandTilde(name: string): string {
  return name.replace(process.platform === "win32" ? /^~([^/\\]*)/ : /^~([^/]*)/, (_, user) => homeDirectory(user));
}

export function nativePath(name: string): string {
  return absolutePath(toNative(expandTilde(name)));
}
