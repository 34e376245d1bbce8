/** Reads the compiled files of the time zone database, whose format is given in RFC 8536. */
import { parsePosixZone } from "./posix";
import { tabulatedZone, type Period, type TimeZone, type Transition } from "./time-zone";

const HEADER_SIZE = 44;
const PERIOD_SIZE = 6;

interface Block {
  periods: Period[];
  transitions: Transition[];
  end: number;
}

/** Undefined if the bytes are not such a file. */
export function parseZoneFile(bytes: Buffer): TimeZone | undefined {
  const narrow = readBlock(bytes, 0, 4);
  // From version 2 on, the data come again with wider times, and then a rule for the years to come.
  const hasWideBlock = bytes[4] !== 0;
  const block = narrow !== undefined && hasWideBlock ? readBlock(bytes, narrow.end, 8) : narrow;
  if (block === undefined) return undefined;
  const rule = hasWideBlock ? parsePosixZone(bytes.toString("latin1", block.end).trim()) : undefined;
  const lastListed = block.transitions.at(-1)?.start ?? -Infinity;
  const later = rule?.transitions.filter(({ start }) => start > lastListed) ?? [];
  return tabulatedZone(block.periods[0], [...block.transitions, ...later]);
}

function readBlock(bytes: Buffer, start: number, timeSize: 4 | 8): Block | undefined {
  if (bytes.length < start + HEADER_SIZE || bytes.toString("latin1", start, start + 4) !== "TZif") return undefined;
  const [universalCount, standardCount, leapCount, timeCount, periodCount, nameSize] = [20, 24, 28, 32, 36, 40].map(
    (offset) => bytes.readUInt32BE(start + offset),
  );
  const timesStart = start + HEADER_SIZE;
  const indexesStart = timesStart + timeCount * timeSize;
  const periodsStart = indexesStart + timeCount;
  const namesStart = periodsStart + periodCount * PERIOD_SIZE;
  const end = namesStart + nameSize + leapCount * (timeSize + 4) + standardCount + universalCount;
  const indexes = bytes.subarray(indexesStart, periodsStart);
  if (end > bytes.length || periodCount === 0 || indexes.some((index) => index >= periodCount)) return undefined;

  const names = bytes.toString("latin1", namesStart, namesStart + nameSize);
  const periods = Array.from({ length: periodCount }, (_, index): Period => {
    const position = periodsStart + index * PERIOD_SIZE;
    return { offset: bytes.readInt32BE(position), name: names.slice(bytes[position + 5]).split("\0")[0] };
  });
  const transitions = Array.from(indexes, (periodIndex, index): Transition => {
    const position = timesStart + index * timeSize;
    const time = timeSize === 4 ? bytes.readInt32BE(position) : Number(bytes.readBigInt64BE(position));
    return { start: time, period: periods[periodIndex] };
  });
  return { periods, transitions, end };
}
