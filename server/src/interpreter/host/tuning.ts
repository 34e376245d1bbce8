// Settings of V8 for programs that run long enough to have code generated for them.
import { setup } from "./bridge";

const FLAGS = (process.env.XF ?? "").split(" ").filter(Boolean);

let isTuned = false;

/**
 * V8 refuses a code cache that was made under other settings, Node's own too. So they change as late as this, and not
 * at all in a run that is to write the cache.
 */
export function tuneEngine(): void {
  if (isTuned || setup.saveCodeCache !== undefined) return;
  isTuned = true;
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { setFlagsFromString } = require("node:v8") as typeof import("node:v8");
  for (const flag of FLAGS) setFlagsFromString(flag);
}
