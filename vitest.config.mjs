import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** Imports a .tcl file as its text, as the build does. */
const tclAsText = {
  name: "tcl-as-text",
  load: (id) => (id.endsWith(".tcl") ? `export default ${JSON.stringify(readFileSync(id, "utf8"))};` : undefined),
};

const project = (name, test) => ({
  plugins: [tclAsText],
  test: { name, testTimeout: 120_000, hookTimeout: 300_000, ...test },
});

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which on two doubles the time.
    maxWorkers: availableParallelism(),
    projects: [
      // Needs nothing but Node.
      project("unit", { include: ["test/**/*.test.ts"], exclude: ["test/system/**"] }),
      // Needs Debian's Tcl, tcllib, Tk, Expect, Neovim or Chromium.
      project("system", { include: ["test/system/**/*.test.ts"], exclude: ["test/system/editor/**"] }),
      // Drives a real VS Code in Chromium, one window at a time.
      project("editor", {
        include: ["test/system/editor/*.test.ts"],
        globalSetup: "test/system/editor/setup.ts",
        fileParallelism: false,
        testTimeout: 300_000,
      }),
    ],
  },
});
