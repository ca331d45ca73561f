// What a tool says should change. None of it is trusted: `fix/` checks it against the repository.

/** Text in place of a range. Lines and columns start at 1, and the end is exclusive. */
export interface RangeChange {
  /** As printed. Without it, the file of the finding's own place. */
  file?: string;
  line: number;
  column: number;
  /** The line after the last, with an `endColumn` of 1, is the end of the file. */
  endLine: number;
  /** Without it, the end of `endLine`, before the line break. */
  endColumn?: number;
  /** What a column counts. Bytes are those of the file. */
  unit: 'byte' | 'utf16' | 'codePoint';
  text: string;
  /** A C compiler printed it, so a `#line` directive may have renamed the place. */
  preprocessed?: boolean;
}

/** Whole lines, without their ends, in place of `count` lines. With a count of 0 they go before `line`. */
export interface LinesChange {
  file?: string;
  line: number;
  count: number;
  lines: string[];
  /** The first of the lines that are replaced, as far as the tool showed them. */
  old?: string[];
  /** Set if the tool showed each tab as so many spaces. The white space in `old` is then not compared. */
  tabWidth?: number;
  /** The last line gets a line break even where it replaces one that ends the file without. */
  terminated?: boolean;
}

export type Change = RangeChange | LinesChange;

/** A hunk of a unified diff of the finding's file. */
export interface Hunk {
  oldStart: number;
  newStart: number;
  /** Each starts with a space, `-` or `+`, and ends in LF unless its line has no end. */
  rows: string[];
  /** False if the output broke off inside it. */
  whole: boolean;
  /** A `+` line follows it. That may be its own last row, left over because another program's line was taken for one. */
  plusBelow?: boolean;
  /** The formatter, if the header is one that only a formatter prints. */
  formatter?: string;
  /** The header has only the file's name, twice. */
  plainHeader?: boolean;
  /** git printed it, so the file is named from the top of the checkout. */
  byGit?: boolean;
  /** A commit was shown above it, so it is taken for history unless it tells how the working tree differs. */
  afterCommit?: boolean;
  /** rustfmt's form: a file's final LF is followed by an empty line, and nothing says where the rows end. */
  uncounted?: boolean;
}

/** One file's diff. Its findings share this object, and the reader adds to it as it goes on. */
export interface PrintedDiff {
  /** The line of output above its first hunk. */
  heading: string;
  hunks: Hunk[];
  /** The tool left some of it out, or other output came between its hunks. */
  broken?: boolean;
  /** What comes after the last hunk so far. `end` is the end of the output, or its very last line. */
  next?: 'hunk' | 'empty line' | 'end';
}
