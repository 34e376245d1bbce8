// tclsh names a channel after its descriptor. Node's own descriptors would show, so the numbers are counted here.
import type { Channel } from "./channel";

const numbersInUse = new Set<number>();
const serials = new Map<string, number>();

/** Gives the new channel the lowest free number, or the one asked for. */
export function withNumber(create: (number: number) => Channel, wanted?: number): Channel {
  let number = wanted ?? 0;
  while (numbersInUse.has(number)) number++;
  const channel = create(number);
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
