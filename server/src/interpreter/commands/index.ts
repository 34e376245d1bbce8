// Every set of built-in commands. To add a command, add a row to the set of its family.
import { IO_COMMAND_SETS } from "./io/index";
import { clockCommands } from "./clock";
import { regexpCommands } from "./regexp";
import { regsubCommands } from "./regsub";
import type { CommandSet } from "./table";
import { zlibCommands } from "./zlib";

export const COMMAND_SETS: CommandSet[] = [
  ...IO_COMMAND_SETS,
  regexpCommands,
  regsubCommands,
  clockCommands,
  zlibCommands,
  //
];
