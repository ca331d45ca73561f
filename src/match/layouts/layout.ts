import type { Severity } from '../../problem/problem.js';
import type { Finding, Matcher, Reader } from '../matcher.js';

export type LayoutFields = Partial<Record<string, string>>;

/**
 * One way in which a tool prints a problem. Each pattern covers a whole line, and names the fields in braces: see
 * `fields.ts`. A group such as `(?<code>MD\d+)` gives a field in a narrower spelling.
 */
export interface Layout extends Pick<Finding, 'ifPassed' | 'tentative' | 'unformatted'> {
  /** A problem at line 3, column 7 of a file called `a`, with any ending. A test reads it with all matchers. */
  sample: string;
  /** The line that is searched for. */
  line: RegExp;
  /** Text that rules the line out, wherever it stands in it. */
  unless?: RegExp;
  /** The nearest line above it that has words. */
  above?: RegExp;
  /** One of the two nearest. It also holds for the rows that follow the first. */
  heading?: RegExp;
  /** Lines that follow in this order, with perhaps a few others between them. */
  below?: RegExp[];
  /** The further lines of the message, right after all those. */
  more?: RegExp;
  /** In place of `more`, for further lines that nothing marks: the last of them. */
  until?: RegExp;
  /** For a tool that prints none. With neither, the line is the message. */
  message?: string;
  /** For a tool that prints none. With neither, it is an error if the command fails, and else a warning. */
  severity?: Severity;
  /** The tool's own words for severities, where they are not the usual ones. */
  grades?: Record<string, Severity>;
  columnsFromZero?: boolean;
  /** Whatever else is to be known of the finding. */
  details?: (fields: LayoutFields) => Partial<Finding>;
}

/** A matcher as data. A line is read by the first layout that fits it. */
export interface LayoutMatcher extends Pick<Matcher, 'name' | 'reads' | 'readsTests' | 'aliases' | 'prefilter'> {
  layouts: Layout[];
  /** Reads what the tool prints that no layout can describe. */
  otherwise?: () => Reader;
}
