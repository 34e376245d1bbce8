import type { TclError } from "../completion";
import type { Interp } from "../interp";
import type { Site } from "./script";
import type { Source } from "./source";

/** Follows a program from outside: the debugger, or a coverage run. It may block, and may throw an unstoppable completion. */
export interface Observer {
  /**
   * Whether `beforeCommand` is wanted for a site even while the interpreter is not `careful`. Generated code asks once,
   * so call `discardCompiledCode` when an answer changes to yes.
   */
  isArmed(site: Site): boolean;
  /** Called before the command's words are substituted. `interp.activation.site` is the site. */
  beforeCommand(interp: Interp, site: Site): void;
  /** Called before a file starts to run. */
  onSource?(interp: Interp, source: Source): void;
  /** Called when a command has failed with a new error, while its frame is still there. */
  onError(interp: Interp, error: TclError): void;
}
