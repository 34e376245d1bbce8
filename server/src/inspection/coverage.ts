/** How often each line of a file has run. Lines count from 1, and only those on which a command starts are listed. */
export interface SourceCoverage {
  path: string;
  lines: { line: number; count: number }[];
}
