export { parseRegexp } from "./parser";
export { childrenOf, containsNode, NOTES } from "./tree";
export type * from "./tree";
