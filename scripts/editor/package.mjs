// Packs the built extension. Run by itself, it writes tclscope.vsix.
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export async function packageExtension(packagePath) {
  await createVSIX({
    cwd: ROOT,
    packagePath,
    // All that the extension needs is inside its bundles.
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  return packagePath;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await packageExtension(`${ROOT}tclscope.vsix`);
