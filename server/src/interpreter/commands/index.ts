// Every set of built-in commands. To add a command, add a row to the set of its family.
import { IO_COMMAND_SETS } from "./io/index";
import { clockCommands } from "./clock";
import { regexpCommands } from "./regexp";
import { regsubCommands } from "./regsub";
import { BINARY_COMMANDS } from "./binary/index";
import { DICT_COMMANDS } from "./dicts/index";
import { LIST_COMMANDS } from "./lists/index";
import { STRING_COMMANDS } from "./strings/index";
import type { CommandSet } from "./table";
import { zlibCommands } from "./zlib";

export const COMMAND_SETS: CommandSet[] = [
  ...IO_COMMAND_SETS,
  LIST_COMMANDS,
  STRING_COMMANDS,
  DICT_COMMANDS,
  BINARY_COMMANDS,
  regexpCommands,
  regsubCommands,
  clockCommands,
  zlibCommands,
  //
];
