// Timers and idle callbacks, in the order in which they are to run.
import { monotonicTime } from "../host/bridge";

export interface Scheduled {
  readonly due: number;
  readonly serial: number;
  /** Gone once it has run or was cancelled. */
  callback: (() => void) | undefined;
}

/** A binary heap, earliest first. A cancelled timer stays until it comes to the top or most are cancelled. */
let heap: Scheduled[] = [];
let cancelledCount = 0;
const idle = new Set<Scheduled>();
let lastSerial = 0;

function compare(first: Scheduled, second: Scheduled): number {
  return first.due - second.due || first.serial - second.serial;
}

export function setTimer(milliseconds: number, callback: () => void): Scheduled {
  const timer = { due: monotonicTime() + milliseconds, serial: ++lastSerial, callback };
  let index = heap.length;
  while (index > 0 && compare(timer, heap[(index - 1) >> 1]) < 0) {
    heap[index] = heap[(index - 1) >> 1];
    index = (index - 1) >> 1;
  }
  heap[index] = timer;
  return timer;
}

function removeEarliest(): void {
  const last = heap.pop()!;
  if (heap.length === 0) return;
  let index = 0;
  for (let child = 1; child < heap.length; child = 2 * index + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1], heap[child]) < 0) child++;
    if (compare(last, heap[child]) < 0) break;
    heap[index] = heap[child];
    index = child;
  }
  heap[index] = last;
}

function earliest(): Scheduled | undefined {
  for (; heap.length > 0 && heap[0].callback === undefined; cancelledCount--) removeEarliest();
  return heap[0];
}

export function whenIdle(callback: () => void): Scheduled {
  const entry = { due: 0, serial: ++lastSerial, callback };
  idle.add(entry);
  return entry;
}

export function cancel(entry: Scheduled): void {
  if (entry.callback === undefined) return;
  entry.callback = undefined;
  if (idle.delete(entry) || ++cancelledCount <= heap.length / 2) return;
  // A sorted array is a heap.
  heap = heap.filter((timer) => timer.callback !== undefined).sort(compare);
  cancelledCount = 0;
}

/** Zero or less if one is due. */
export function timeToNextTimer(): number {
  return (earliest()?.due ?? Infinity) - monotonicTime();
}

function run(entry: Scheduled): void {
  const callback = entry.callback!;
  entry.callback = undefined;
  callback();
}

/** Timers that the callbacks set wait for the next round, so that they cannot starve other events. */
export function runDueTimers(): void {
  const now = monotonicTime();
  const newest = lastSerial;
  for (let timer = earliest(); timer !== undefined && timer.due <= now && timer.serial <= newest; timer = earliest()) {
    removeEarliest();
    run(timer);
  }
}

export function hasIdleCallbacks(): boolean {
  return idle.size > 0;
}

/** Runs the callbacks that are there now. */
export function runIdleCallbacks(): void {
  const newest = lastSerial;
  for (const entry of idle) {
    if (entry.serial > newest) break;
    idle.delete(entry);
    run(entry);
  }
}
