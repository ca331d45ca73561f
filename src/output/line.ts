/**
 * Folders to try a relative path against: groups of equally likely ones, the likeliest group first. Each is absolute,
 * or starts from the command's folder.
 */
export type Announced = readonly (readonly string[])[];

/**
 * A line of a command's output, without escapes and without its line end. It is a class because V8 soon allocates a
 * busy object literal in its old generation, where dead lines of a huge log pile up.
 */
export class Line {
  /** Without its labels and clocks. */
  text: string;

  constructor(
    /** Counted from 1. */
    readonly number: number,
    readonly printed: string,
    /** The labels that runners gave it, if any. Lines of one stream belong together. */
    public stream: string,
    public announced: Announced,
  ) {
    this.text = printed;
  }
}
