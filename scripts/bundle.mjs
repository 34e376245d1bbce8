import { build } from "esbuild";

/** Writes dist/NAME.js, and gives the files that went into it. `options` are esbuild's. */
export async function bundle(name, options) {
  const { metafile } = await build({
    outfile: `dist/${name}.js`,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    mainFields: ["module", "main"],
    external: ["vscode"],
    loader: { ".tcl": "text" },
    // The bundles name their sources, and must not tell where a linked node_modules leads.
    preserveSymlinks: true,
    metafile: true,
    logLevel: "warning",
    ...options,
  });
  return Object.keys(metafile.inputs);
}
