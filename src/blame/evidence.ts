import type { Block } from '../repo/changes.js';

export interface Frame {
  file: string;
  line: number;
}

/** What is known of the cause. */
export interface CauseFacts {
  /** The error's own words. */
  text: string;
  /** The same with its notes and the paths outside the repository. */
  fullText: string;
  /** Its own place, and then the frames of its stack. */
  frames: Frame[];
  isTest: boolean;
}

export interface SourceTree {
  lines(file: string): string[] | undefined;
  /** The files in the same folder. */
  siblings(file: string): string[];
}

/** A line of a block that may have caused the failure. */
export interface Evidence {
  block: Block;
  line: number;
  /** A clause that starts in lower case. Names are in backquotes. */
  reason: string;
}
