// Bundles each program of the product into dist/.
import { chmodSync } from "node:fs";
import { build } from "esbuild";

/** Output name and source of each bundle. An executable one gets a shebang. */
const BUNDLES = [
  { name: "tclscope", source: "server/src/cli/main.ts", executable: true },
  //
];

await Promise.all(
  BUNDLES.map(async ({ name, source, executable }) => {
    const outfile = `dist/${name}.js`;
    await build({
      entryPoints: [source],
      outfile,
      bundle: true,
      platform: "node",
      target: "node20",
      format: "cjs",
      mainFields: ["module", "main"],
      external: ["vscode"],
      loader: { ".tcl": "text" },
      banner: { js: executable ? "#!/usr/bin/env node" : "" },
      logLevel: "warning",
    });
    if (executable) chmodSync(outfile, 0o755);
  }),
);
