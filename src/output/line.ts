/**
 * Folders to try a relative path against: groups of equally likely ones, the likeliest group first. Each is absolute,
 * or starts from the command's folder.
 */
export type Announced = readonly (readonly string[])[];

/** A line of a command's output, without escapes and without its line end. */
export interface Line {
  /** Counted from 1. */
  number: number;
  /** Without its labels and clocks. */
  text: string;
  /** With them. */
  printed: string;
  /** The labels that runners gave it, if any. Lines of one stream belong together. */
  stream: string;
  announced: Announced;
}
