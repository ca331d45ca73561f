import type { Severity } from '../problem/problem.js';
import type { Change, Hunk, PrintedDiff } from './proposal.js';

/** A place as the tool printed it. Lines and columns start at 1; `endColumn` is inclusive. */
export interface Place {
  /** Absolute or relative, with either kind of slash, or a `file://` URL. */
  file?: string;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
  /** The text of that line, if the tool quoted it. It decides between files of the same name. */
  source?: string;
  /** A word of that line, in any case, where the tool quotes no more of it. It decides as `source` does. */
  word?: string;
  /** The package or folder that the tool says the file belongs to, such as a Go import path. It breaks ties too. */
  within?: string;
  /** A longer reading of `file`, for a pattern that may have cut it short. It is tried first. */
  fuller?: string;
  /** Other readings of `file`, tried in order when `file` itself leads nowhere. */
  spellings?: string[];
  /** Words to expect in the file, such as the function of a frame, the most telling first. They break ties. */
  mentions?: string[];
  /** A file with none of the `mentions` is ruled out, as a dependency may have a file of the same name. */
  mustMention?: boolean;
  /** The tool prints names without folders, so a file in the command's folder is no likelier than any other. */
  nameOnly?: boolean;
  /** For a tool that counts from somewhere inside the file: finds the line in the file's text. */
  lineIn?: (lines: readonly string[]) => number | undefined;
  /** For output that only the source can explain: the finding is dropped if this holds for the file and the line. */
  unlessSource?: (lines: readonly string[], line: number, filesBeside: () => (readonly string[])[]) => boolean;
}

export interface Remark extends Place {
  message: string;
}

/** A problem before its path is resolved. */
export interface Finding extends Remark {
  severity: Severity;
  /** What the finding is if the command passes after all. */
  ifPassed?: Severity | 'nothing';
  code?: string;
  /** It is a failed test or a crash. A matcher that `readsTests` need not set it. */
  failedTest?: true;
  /** The failed test's name, with which the message starts. Several names are one to a line. */
  test?: string;
  /** What the failed test printed, from `capturedOutput`. */
  output?: string;
  /**
   * How the tool got here, innermost first: stack frames, instantiations, macro uses, includes. A finding whose own
   * place is absent, or outside the repository, goes to the first of these that is inside. The rest become notes.
   */
  trace?: Remark[];
  /** Related places and hints that the finding is never moved to. */
  notes?: Remark[];
  /** For a layout that harmless text also has: the finding is dropped unless it lands on a file of the repository. */
  tentative?: boolean;
  /** The tool's one correction, whose changes apply together. Rival alternatives are notes. */
  proposal?: Change[];
  /** The finding is this hunk, and is dropped unless the hunk fits the file. */
  hunk?: Hunk;
  /** The diff that the hunk is a part of. */
  diff?: PrintedDiff;
  /** It says only that the file is not formatted, so it gives way to the hunks of a diff of that file. */
  unformatted?: boolean;
}

/** The output around the current line, without escapes or line ends. */
export interface Log {
  /** The line `offset` lines below the current one, or above it when negative. Undefined if it is out of reach. */
  line(offset: number): string | undefined;
}

export interface Match {
  /** How many lines, from the current one down, belong to this match. No matcher is offered them again. */
  lines: number;
  /** Empty for lines that only look like a problem. */
  findings: Finding[];
}

/** Reads the record that starts at `line`, or declines it and leaves it to the next matcher. */
export type Reader = (line: string, log: Log) => Match | undefined;

/**
 * A cheap test that a line must pass to be offered to a matcher: one of these must match. The prefilters of all matchers
 * are joined, and compiled at each start. So they take no flags or capturing groups, and should be short.
 */
export interface Prefilter {
  /** Text at the start of the line. */
  lineStart?: RegExp;
  /** Text right after any colon in the line. */
  afterColon?: RegExp;
  /** Text anywhere. This is tried at every character of the output, so it is a last resort. */
  anywhere?: RegExp;
}

export interface Matcher {
  name: string;
  /** What the manual's table says of it, as Markdown. */
  reads: string;
  /** Other names that select it: the tools whose output it reads. */
  aliases?: string[];
  /** Its findings are taken as they are. Those of the others are dropped or doubted where they seem quoted. */
  judgesOwnPaths?: boolean;
  /** Its errors are failed tests or crashes, except those that have a rule's code. */
  readsTests?: boolean;
  prefilter: Prefilter;
  /** Called once for each stream that has a line for it, so a reader may remember a little between records. */
  reader(): Reader;
}
