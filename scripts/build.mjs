// Bundles each program of the product into dist/.
import { chmodSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { warmCodeCache } from "./code-cache.mjs";
import { thirdPartyNotices } from "./notices.mjs";

/** Output name and source of each bundle. An executable one gets a shebang; a compact one loads sooner. */
const BUNDLES = [
  { name: "shell-loader", source: "server/src/cli/shell/loader.ts" },
  { name: "shell-thread", source: "server/src/cli/shell/thread.ts", compact: true },
  { name: "extension", source: "client/src/extension.ts" },
  { name: "evaluator", source: "server/src/lsp/evaluation/evaluator/main.ts" },
  { name: "evaluator-thread", source: "server/src/lsp/evaluation/evaluator/thread.ts" },
  { name: "tclscope", source: "server/src/cli/main.ts", executable: true },
  { name: "debuggee", source: "debug-adapter/src/builtin/debuggee/main.ts" },
  { name: "debuggee-thread", source: "debug-adapter/src/builtin/debuggee/thread.ts" },
  { name: "tclsh", source: "server/src/cli/shell/main.ts", executable: true },
  //
];

const inputs = await Promise.all(
  BUNDLES.map(async ({ name, source, executable, compact }) => {
    const outfile = `dist/${name}.js`;
    const { metafile } = await build({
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
      minifyWhitespace: compact,
      metafile: true,
      logLevel: "warning",
    });
    if (executable) chmodSync(outfile, 0o755);
    return Object.keys(metafile.inputs);
  }),
);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", thirdPartyNotices(inputs.flat()));
warmCodeCache();
