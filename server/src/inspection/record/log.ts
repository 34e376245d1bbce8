// The record's storage: the commands that have run, and how to undo each change that they made. The oldest part is
// given up whenever the whole outgrows its limit.
//
// The log is a row of pairs, a subject and a detail:
//
//   Site         its activation            the command begins
//   Activation   a site                    what follows is done there, and not by the last command that began
//   Variable     its old value, or Shape   it is written or unset; or it becomes or ceases to be an array or a link
//   a key        the old item              the operand of the next pair
//   TclList      its old length, a Splice, or nothing for one item that is replaced
//   TclDict      the old rank of the key, if it is deleted
//   TextBuffer   its old length
import type { Activation } from "../../interpreter/evaluation/activation";
import type { Site } from "../../interpreter/evaluation/script";
import type { Strand } from "../../interpreter/evaluation/strand";
import type { Key, TclDict, TclList, TextBuffer, Value } from "../../interpreter/values/value";
import type { Variable } from "../../interpreter/variables/variable";
import type { Shape } from "../view";
import { Scale } from "./weights";

export class OldShape implements Shape {
  readonly target: Shape["target"];
  readonly via: Shape["via"];
  readonly elements: Shape["elements"];

  constructor({ target, via, elements }: Shape) {
    this.target = target;
    this.via = via;
    this.elements = elements;
  }
}

/** Puts `items` in the place of the `count` items from `start` on. */
export class Splice {
  constructor(
    readonly start: number,
    readonly count: number,
    readonly items: Value[],
  ) {}
}

export type Subject = Site | Activation | Variable | Key | TclList | TclDict | TextBuffer;
export type Detail = Site | Activation | Value | OldShape | Splice | undefined;

interface Chunk {
  /** The number of its first pair. Pairs are numbered from the start of the program. */
  start: number;
  slots: (Subject | Detail)[];
  /** From which pair on each strand was running. */
  strands: { start: number; strand: Strand | undefined }[];
  /** What it takes, with all that it keeps alive. */
  bytes: number;
}

const CHUNK_SLOTS = 4096;
const CHUNK_BYTES = CHUNK_SLOTS * 8;
const STRAND_BYTES = 128;
/** A chunk is closed early when it keeps this share of the limit alive, since the record is given up by whole chunks. */
const LARGEST_SHARE = 1 / 8;

export class Log {
  private readonly chunks: Chunk[] = [];
  private closedBytes = 0;
  private lastRead: { chunk: Chunk; end: number } | undefined = undefined;
  // These belong to the open chunk.
  private chunk = this.openChunk(0, new Array(CHUNK_SLOTS), undefined);
  private slots = this.chunk.slots;
  private used = 0;
  private capacity = CHUNK_SLOTS;
  protected scale = new Scale();
  protected strand: Strand | undefined = undefined;

  constructor(private readonly byteLimit: number) {}

  /** The number of the oldest pair that is kept. */
  get start(): number {
    return this.chunks[0].start;
  }

  /** The number that the next pair will get. */
  get end(): number {
    return this.chunk.start + this.used / 2;
  }

  subjectAt(index: number): Subject {
    const { slots, start } = this.chunkAt(index);
    return slots[2 * (index - start)] as Subject;
  }

  detailAt(index: number): Detail {
    const { slots, start } = this.chunkAt(index);
    return slots[2 * (index - start) + 1] as Detail;
  }

  setDetail(index: number, detail: Detail): void {
    const { slots, start } = this.chunkAt(index);
    slots[2 * (index - start) + 1] = detail;
  }

  strandAt(index: number): Strand | undefined {
    return this.chunkAt(index).strands.findLast(({ start }) => start <= index)?.strand;
  }

  protected add(subject: Subject, detail: Detail): void {
    if (this.used >= this.capacity) this.closeChunk();
    const { slots, used } = this;
    slots[used] = subject;
    slots[used + 1] = detail;
    this.used = used + 2;
  }

  protected isLatestSubject(subject: object): boolean {
    return this.used > 0 && this.slots[this.used - 2] === subject;
  }

  protected switchTo(strand: Strand | undefined): void {
    this.strand = strand;
    this.chunk.strands.push({ start: this.end, strand });
    this.charge(STRAND_BYTES);
  }

  /** Counts memory that the open chunk keeps alive. */
  protected charge(bytes: number): void {
    if ((this.chunk.bytes += bytes) > CHUNK_BYTES + this.byteLimit * LARGEST_SHARE) this.capacity = 0;
  }

  private closeChunk(): void {
    const { end } = this;
    this.slots.fill(undefined, this.used);
    this.closedBytes += this.chunk.bytes;
    let spare: Chunk | undefined;
    while (this.closedBytes > this.byteLimit && this.chunks.length > 1) {
      spare = this.chunks.shift() as Chunk;
      this.closedBytes -= spare.bytes;
    }
    this.lastRead = undefined;
    this.chunk = this.openChunk(end, spare?.slots ?? new Array(CHUNK_SLOTS), this.strand);
    this.slots = this.chunk.slots;
    this.used = 0;
    this.capacity = CHUNK_SLOTS;
    this.scale = new Scale();
  }

  private openChunk(start: number, slots: Chunk["slots"], strand: Strand | undefined): Chunk {
    const chunk = { start, slots, strands: [{ start, strand }], bytes: CHUNK_BYTES };
    this.chunks.push(chunk);
    return chunk;
  }

  private chunkAt(index: number): Chunk {
    const { chunks, lastRead } = this;
    if (lastRead !== undefined && index >= lastRead.chunk.start && index < lastRead.end) return lastRead.chunk;
    let low = 0;
    let high = chunks.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (chunks[middle].start <= index) low = middle;
      else high = middle - 1;
    }
    this.lastRead = { chunk: chunks[low], end: chunks[low + 1]?.start ?? Infinity };
    return chunks[low];
  }
}
