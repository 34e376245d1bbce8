import { BuiltinRuntime } from "./builtin/builtin-runtime";
import { BUILTIN_RUNTIME, type Configuration } from "./configuration";
import { readDeclarations } from "./dry-run/declarations";
import { AttachedRuntime } from "./external/attached-runtime";
import { LaunchedRuntime } from "./external/launched-runtime";
import { DebugError, type Runtime, type RuntimeHost } from "./runtime";
import { chooseRuntime } from "./runtime-choice";

export function createRuntime(configuration: Configuration, host: RuntimeHost): Runtime {
  if (configuration.request === "attach") return new AttachedRuntime(configuration, host);
  const runtime = chooseRuntime(configuration, (text) => host.notice(text));
  if (configuration.coverage && runtime !== BUILTIN_RUNTIME) {
    throw new DebugError('Coverage needs the built-in runtime: remove "coverage" or "runtime".');
  }
  if (configuration.stubs !== undefined) {
    if (runtime !== BUILTIN_RUNTIME)
      throw new DebugError('A dry run needs the built-in runtime: remove "stubs" or "runtime".');
    // The program's process reads them again; a mistake in them is to fail the launch itself.
    readDeclarations(configuration);
  }
  if (runtime === BUILTIN_RUNTIME) return new BuiltinRuntime(configuration, host);
  if (configuration.record)
    host.notice(`Only the built-in runtime can record, so there is no step back in ${runtime}.`);
  return new LaunchedRuntime(runtime, configuration, host);
}
