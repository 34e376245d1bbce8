// Calls on descriptors that files and streams share.
import { closeSync, openSync, readSync } from "node:fs";

const LAST_STANDARD_DESCRIPTOR = 2;
const NULL_DEVICE = process.platform === "win32" ? "\\\\.\\nul" : "/dev/null";

/** The most that one read or write moves. */
export const CHUNK_SIZE = 65536;

export const scratch = Buffer.allocUnsafeSlow(CHUNK_SIZE);

/** With a null position, reads at the descriptor's own offset. */
export function readBytes(descriptor: number, count: number, position: number | null): string {
  return scratch.toString("latin1", 0, readSync(descriptor, scratch, 0, Math.min(count, CHUNK_SIZE), position));
}

export function isStandardDescriptor(descriptor: number): boolean {
  return descriptor <= LAST_STANDARD_DESCRIPTOR;
}

export function closeDescriptor(descriptor: number): void {
  closeSync(descriptor);
  // Node takes the first three numbers to be the standard streams, so nothing else may get one of them.
  if (isStandardDescriptor(descriptor)) openSync(NULL_DEVICE, "r+");
}
