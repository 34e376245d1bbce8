// tclsh names a channel after its descriptor. Node's own descriptors would show, so the numbers are counted here.
import type { Channel } from "./channel";

/** The standard channels have theirs from the start, though they are opened only when needed. */
const numbersInUse = new Set([0, 1, 2]);
const serials = new Map<string, number>();

export function lowestFreeNumber(): number {
  let number = 0;
  while (numbersInUse.has(number)) number++;
  return number;
}

export function holdNumber(channel: Channel, number: number): Channel {
  numbersInUse.add(number);
  channel.whenClosed.add(() => numbersInUse.delete(number));
  return channel;
}

/** `rc0`, `rc1` and so on, for the prefix `rc`. The prefixes of one family share a count. */
export function serialName(prefix: string, family = prefix): string {
  const serial = serials.get(family) ?? 0;
  serials.set(family, serial + 1);
  return prefix + serial;
}
