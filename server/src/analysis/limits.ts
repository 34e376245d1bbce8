/** Larger files are not read. */
export const LARGEST_FILE_BYTES = 256 * 2 ** 20;

/** A search for Tcl files stops at this many. */
export const MOST_FILES = 100_000;
