// The ways to come by a file or a stream.
import { accessSync, constants, fstatSync, openSync, readFileSync, rmSync, writeSync } from "node:fs";
import path from "node:path";
import { call } from "./bridge";
import { type FileTraits, OpenFile } from "./open-file";
import { environment } from "./process-state";
import { Stream } from "./stream";
import { Terminal, isTerminal } from "./terminal";

const { O_APPEND, O_CREAT, O_EXCL, O_RDWR, O_WRONLY } = constants;

/** Takes over an open descriptor. */
export function fromDescriptor(descriptor: number, traits: FileTraits): OpenFile | Stream {
  const stats = fstatSync(descriptor);
  if (isTerminal(descriptor, stats))
    return process.platform === "win32" ? new Stream({ descriptor }) : new Terminal(descriptor);
  return stats.isFIFO() || stats.isSocket() ? new Stream({ descriptor }) : new OpenFile(descriptor, traits);
}

export function openPath(absolute: string, flags: number, permissions = 0o666): OpenFile | Stream {
  const traits = { path: absolute, writable: (flags & (O_WRONLY | O_RDWR)) !== 0, appends: (flags & O_APPEND) !== 0 };
  return fromDescriptor(openSync(absolute, flags, permissions), { ...traits, shared: false });
}

export function openPipe(): { reader: Stream; writer: Stream } {
  const { reader, writer } = call("createPipe");
  return { reader: new Stream(reader, true), writer: new Stream(writer, true) };
}

/** A file with the bytes and without a name, which is gone once all have closed it. */
export function openScratchFile(bytes = ""): OpenFile {
  const folders = [environment.get("TMPDIR"), environment.get("TEMP"), "/tmp"];
  let failure: unknown;
  for (const folder of folders.filter((candidate) => candidate)) {
    const name = path.join(folder!, `tclscope-${process.pid}-${Math.random().toString(36).slice(2)}`);
    try {
      const descriptor = openSync(name, O_RDWR | O_CREAT | O_EXCL, 0o600);
      rmSync(name);
      // Naming the position leaves the descriptor's offset at the start, where a child is to read.
      for (let at = 0; at < bytes.length;) at += writeSync(descriptor, bytes.slice(at), at, "latin1");
      return new OpenFile(descriptor, { writable: true, appends: false, shared: false });
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

export function readWholeFile(absolute: string): string {
  return readFileSync(absolute, "latin1");
}

export function isReadable(absolute: string): boolean {
  try {
    accessSync(absolute, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}
