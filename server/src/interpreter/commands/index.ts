// Every set of built-in commands. To add a command, add a row to the set of its family.
import { IO_COMMAND_SETS } from "./io/index";
import { CLOCK_COMMANDS } from "./clock";
import { REGEXP_COMMANDS } from "./regexp";
import { REGSUB_COMMANDS } from "./regsub";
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
import { OO_COMMANDS } from "../oo/index";
import { ARRAY_COMMANDS } from "./array";
import { BRANCH_COMMANDS } from "./branches";
import { COROUTINE_COMMANDS } from "./coroutine";
import { ERROR_COMMANDS } from "./errors";
import { EVAL_COMMANDS } from "./eval";
import { EXPR_COMMANDS } from "./expr";
import { INFO_COMMANDS } from "./info";
import { INFO_STACK_COMMANDS } from "./info-stack";
import { LOOP_COMMANDS } from "./loops";
import { NAMESPACE_COMMANDS } from "./namespace";
import { PROC_COMMANDS } from "./proc";
import { REPRESENTATION_COMMANDS } from "./representation";
import { SUBST_COMMANDS } from "./subst";
import { TRACE_COMMANDS } from "./trace";
import { VARIABLE_COMMANDS } from "./variables";
import { MATH_FUNCTIONS } from "./math-functions";
import type { CommandSet } from "./table";
import { TIMERATE_COMMANDS } from "./timerate";
import { ZLIB_COMMANDS } from "./zlib";

export const COMMAND_SETS: CommandSet[] = [
  ARRAY_COMMANDS,
  BRANCH_COMMANDS,
  COROUTINE_COMMANDS,
  ERROR_COMMANDS,
  EVAL_COMMANDS,
  EXPR_COMMANDS,
  INFO_COMMANDS,
  INFO_STACK_COMMANDS,
  LOOP_COMMANDS,
  NAMESPACE_COMMANDS,
  PROC_COMMANDS,
  SUBST_COMMANDS,
  TRACE_COMMANDS,
  VARIABLE_COMMANDS,
  MATH_FUNCTIONS,
  ...IO_COMMAND_SETS,
  LIST_COMMANDS,
  STRING_COMMANDS,
  DICT_COMMANDS,
  BINARY_COMMANDS,
  TIMERATE_COMMANDS,
  REPRESENTATION_COMMANDS,
  REGEXP_COMMANDS,
  REGSUB_COMMANDS,
  CLOCK_COMMANDS,
  ZLIB_COMMANDS,
  FILE_COMMANDS,
  GLOB_COMMANDS,
  INTERP_COMMANDS,
  LOAD_COMMANDS,
  MODULE_COMMANDS,
  PACKAGE_COMMANDS,
  OO_COMMANDS,
  LIBRARY_COMMANDS,
];
