// Node has no call that makes a pipe, so one is made of what it has.
import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { constants, mkdtempSync, openSync, rmSync } from "node:fs";
import { type Socket, connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Endpoint } from "../protocol";
import { ServedStream } from "./streams";

export interface Pipe {
  reader: Endpoint;
  writer: Endpoint;
}

const PIPES_IN_A_BATCH = 16;

const spare: Pipe[] = [];

/**
 * On Linux a child cannot open /dev/stdout if that is a socket, so it needs true pipes. Elsewhere sockets serve,
 * and on macOS the end of a named pipe cannot be waited for.
 */
let useNamedPipes = process.platform === "linux";

/** The descriptors of a pipe are non-blocking. */
export async function createPipe(): Promise<Pipe> {
  if (useNamedPipes && spare.length === 0) {
    try {
      openNamedPipes();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EMFILE") throw error;
      useNamedPipes = false;
    }
  }
  return spare.pop() ?? createSocketPair();
}

function privateFolder(): string {
  return mkdtempSync(path.join(tmpdir(), "tclscope-"));
}

/** Once both of its ends are open and its name is gone, a named pipe is as good as an anonymous one. */
function openNamedPipes(): void {
  const folder = privateFolder();
  try {
    const names = Array.from({ length: PIPES_IN_A_BATCH }, (_, index) => path.join(folder, String(index)));
    execFileSync("mkfifo", names, { stdio: "ignore", env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ""}` } });
    for (const name of names) {
      const reader = { descriptor: openSync(name, constants.O_RDONLY | constants.O_NONBLOCK) };
      const writer = { descriptor: openSync(name, constants.O_WRONLY | constants.O_NONBLOCK) };
      spare.push({ reader, writer });
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function createSocketPair(): Promise<Pipe> {
  const folder = process.platform === "win32" ? undefined : privateFolder();
  const address = folder === undefined ? `\\\\.\\pipe\\tclscope-${randomUUID()}` : path.join(folder, "pipe");
  const server = createServer({ pauseOnConnect: true, allowHalfOpen: true });
  try {
    await once(server.listen(address), "listening");
    const writer = connect({ path: address, allowHalfOpen: true });
    const [[reader]] = await Promise.all([once(server, "connection") as Promise<Socket[]>, once(writer, "connect")]);
    return { reader: { stream: new ServedStream(reader).id }, writer: { stream: new ServedStream(writer).id } };
  } finally {
    server.close();
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
  }
}
