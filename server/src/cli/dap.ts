import { Session } from "../../../debug-adapter/src/session";
import { UsageError } from "./usage-error";

export async function dap(argumentList: string[]): Promise<void> {
  const stray = argumentList.find((argument) => argument !== "--stdio");
  if (stray !== undefined) throw new UsageError(`unexpected argument "${stray}"`);
  const session = new Session(process.stdin, process.stdout);
  // Editors end an adapter by a signal, and the program must not outlive that.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => void session.close().then(() => process.exit()));
  }
  await session.serve();
  process.stdout.write("", () => process.exit());
}
