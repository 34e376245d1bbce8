import { spawn, execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { FOLDER, installCodeServer } from "../../../scripts/editor/install-code-server.mjs";
import { temporaryFolder } from "../../support/temporary-folder";
import { copyWithDependencies, run } from "./checkout";

test("`npm start` hands the built extension and the sample to `code`", () => {
  const copy = copyWithDependencies();
  const tools = temporaryFolder({ code: '#!/bin/sh\nprintf "%s\\n" "$@"\n' });
  chmodSync(join(tools, "code"), 0o755);
  const env = { ...process.env, PATH: tools + delimiter + process.env.PATH };
  const output = execFileSync("npm", ["start", "--silent"], { cwd: copy, env, encoding: "utf8" });
  const [extension, , workspace, program] = output.trim().split("\n");
  expect(existsSync(join(extension.replace("--extensionDevelopmentPath=", ""), "dist/extension.js"))).toBe(true);
  expect(dirname(program)).toBe(workspace);
  expect(run(workspace, join(copy, "dist/tclsh.js"), program)).toMatch(/^Total +75.00$/m);
});

test(
  "without `code` it serves an editor on loopback, behind a password, until it is ended",
  { timeout: 400_000 },
  async () => {
    const copy = copyWithDependencies();
    installCodeServer();
    mkdirSync(join(copy, ".cache"));
    symlinkSync(FOLDER, join(copy, ".cache", basename(FOLDER)));
    run(copy, "npm", "run", "build");
    const env = { PATH: "", HOME: temporaryFolder() };
    const start = spawn(process.execPath, ["scripts/start.mjs"], {
      cwd: copy,
      env,
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => void start.kill());
    let output = "";
    start.stdout.on("data", (chunk) => (output += chunk));
    await expect.poll(() => output, { timeout: 100_000 }).toContain("Ctrl+C");

    const [, address, password] = /Open +(\S+)\nPassword +(\S+)/.exec(output);
    expect(new URL(address).hostname).toBe("127.0.0.1");
    expect(new URL((await fetch(address)).url).pathname).toBe("/login");
    const logIn = (attempt: string) =>
      fetch(new URL("/login", address), {
        method: "POST",
        body: new URLSearchParams({ password: attempt }),
        redirect: "manual",
      });
    expect((await logIn("wrong")).headers.get("set-cookie")).toBeNull();
    expect((await logIn(password)).headers.get("set-cookie")).toContain("code-server-session");

    // Ctrl+C would give it a chance to tidy up, which it must not need.
    start.kill("SIGKILL");
    await once(start, "exit");
    await expect.poll(() => fetch(address).catch(() => "gone"), { timeout: 30_000 }).toBe("gone");
  },
);
