export { parseRegexp } from "./parser";
export type { ParsedRegexp, RegexpError, RegexpFlags, RegexpNode } from "./tree";
