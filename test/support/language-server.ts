import { onTestFinished } from "vitest";
import { LanguageClient } from "./language-client.mjs";
import { temporaryFolder, type Files } from "./temporary-folder";

/** A client of a real server on a new workspace with the given files. Both go when the running test ends. */
export async function serve(files: Files = {}, options = {}): Promise<LanguageClient> {
  const client = await LanguageClient.start({ root: temporaryFolder(files), ...options });
  onTestFinished(async () => void (await client.stop()));
  return client;
}
