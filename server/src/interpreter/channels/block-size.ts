export const DEFAULT_BUFFER_SIZE = 4096;

const BULK_SIZE = 65536;
const FULL_BLOCKS_BEFORE_BULK = 64;

/** How many bytes move at a time. System calls cost more in Node than in C, so a busy file gets larger blocks. */
export class BlockSize {
  current = DEFAULT_BUFFER_SIZE;
  private configured = DEFAULT_BUFFER_SIZE;
  private fullBlocks = 0;

  configure(size: number): void {
    this.configured = size;
    this.reset();
  }

  /** The traffic has been interrupted, by a flush or a seek. */
  reset(): void {
    this.current = this.configured;
    this.fullBlocks = 0;
  }

  countFullBlock(): void {
    if (++this.fullBlocks === FULL_BLOCKS_BEFORE_BULK && this.configured === DEFAULT_BUFFER_SIZE)
      this.current = BULK_SIZE;
  }
}
