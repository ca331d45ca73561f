import type { Span } from '../problem/entry.js';
import type { Finding } from './matcher.js';

/** Some clean lines of one stream, without their line ends. */
export interface Slice {
  lines: readonly string[];
  /** The lines from `from` and before `to` are searched. The others are their context. */
  from: number;
  to: number;
  /** The index of the first of `lines` in the stream. */
  offset: number;
}

/** A finding, and the lines that it came from. */
export interface Hit extends Pick<Span, 'saysWarning' | 'ownsLine'> {
  finding: Finding;
  matcher: string;
  builtIn: boolean;
  /** The pattern captured no message, so the output stands in for one. */
  lacksMessage?: boolean;
  /** A built-in matcher that read the same output knows better. */
  correctable?: boolean;
  /** The indexes in the stream of the first line, and of the line after the last. */
  start: number;
  end: number;
}

/** Searches one stream, a slice after another. */
export type Scanner = (slice: Slice) => Hit[];
