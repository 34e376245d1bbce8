// Every set of built-in commands. To add a command, add a row to the set of its family.
import { IO_COMMAND_SETS } from "./io/index";
import { clockCommands } from "./clock";
import { regexpCommands } from "./regexp";
import { regsubCommands } from "./regsub";
import { BINARY_COMMANDS } from "./binary/index";
import { DICT_COMMANDS } from "./dicts/index";
import { LIST_COMMANDS } from "./lists/index";
import { STRING_COMMANDS } from "./strings/index";
import { FILE_COMMANDS } from "./file";
import { GLOB_COMMANDS } from "./glob";
import { INTERP_COMMANDS } from "./interp";
import { LIBRARY_COMMANDS } from "./library";
import { LOAD_COMMANDS } from "./load";
import { MODULE_COMMANDS } from "./modules";
import { PACKAGE_COMMANDS } from "./package";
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
  FILE_COMMANDS,
  GLOB_COMMANDS,
  INTERP_COMMANDS,
  LOAD_COMMANDS,
  MODULE_COMMANDS,
  PACKAGE_COMMANDS,
  LIBRARY_COMMANDS,
  //
];
