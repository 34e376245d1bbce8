// The search of `auto_execok`.
import { IS_WINDOWS, PATHS } from "../files/path-syntax";
import { nativePathOrEmpty } from "../files/paths";
import { environmentValue } from "../host/environment-names";
import { isDirectory, isPermitted } from "../host/file-system";

const CMD_BUILTINS = new Set(
  "assoc cls copy date del dir echo erase exit ftype md mkdir mklink move rd ren rename rmdir start time title type ver vol".split(
    " ",
  ),
);

function isProgram(name: string): boolean {
  const path = nativePathOrEmpty(name);
  return isPermitted(path, "execute") && !isDirectory(path);
}

/** The words that `exec` needs to start the program; none if there is no such program. */
export function findExecutable(name: string): string[] {
  if (IS_WINDOWS && CMD_BUILTINS.has(name.toLowerCase())) {
    return [PATHS.join([environmentValue("COMSPEC") ?? "cmd.exe"]), "/c", name];
  }
  const searchPath = environmentValue("PATH") ?? "";
  const directories = IS_WINDOWS ? [".", ...searchPath.split(";")] : searchPath.split(":");
  const places =
    PATHS.split(name).length === 1 ? directories.map((directory) => PATHS.join([directory || ".", name])) : [name];
  const extensions = IS_WINDOWS ? ["", ".com", ".exe", ".bat", ".cmd"] : [""];
  const found = places.flatMap((place) => extensions.map((extension) => place + extension)).find(isProgram);
  return found === undefined ? [] : [found];
}
