// Packs the built extension. Run by itself, it writes tclscope.vsix.
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";

export const ROOT = resolve(fileURLToPath(import.meta.url), "../../..");

/** A code cache fits only the Node that built it. The editor's own Node writes its caches at the first run. */
const CODE_CACHE = /\.cache(\.\d+)?$/;

/** Copies what `npm pack` would take, but for the code caches, and with the extension's own page as the README. */
function gatherFiles(folder) {
  const { files } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const name of ["package.json", ...files]) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true, filter: (path) => !CODE_CACHE.test(path) });
  }
  cpSync(join(ROOT, "client/README.md"), join(folder, "README.md"));
}

export async function packageExtension(packagePath) {
  const folder = mkdtempSync(join(tmpdir(), "tclscope-vsix-"));
  try {
    gatherFiles(folder);
    // All that the extension needs is inside its bundles.
    await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return packagePath;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await packageExtension(join(ROOT, "tclscope.vsix"));
