// Lines that hold the words of an error without being one.
import { isRooted } from '../../repo/paths.js';

// A traced or echoed command, a side of a plain diff, a test that passed, a commit or its blame, a string in JSON
const QUOTES =
  /^(?:\++ |(?:echo|printf) |[<>] |\s*(?:[✓✔√]|ok \d+|# Subtest:) |\^?(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,40} |\s*"(?:[^"\\]|\\.)*",?$)/;
// What grep, `cat -n` and TAP's comments put before a line. A message has one space after such a colon.
const LISTED = /^(?:[\w./-]+\.\w+:(?:\d+:(?! \S)|(?![\s\d:]))|\d+:[^\s\d]| *\d+\t|# )/;
const UNLIKE_A_PATH = /^[-+#>*]|[\s"'`:=]/;

export const isQuotation = (line: string): boolean => QUOTES.test(line);

/** For tools whose messages start with free text, which leaves no path to spoil. */
export const isListed = (line: string): boolean => LISTED.test(line);

/** Whether a path has swallowed the text that stood before it. Only the disk can say that it has not. */
export const mayHoldProse = (file: string): boolean =>
  UNLIKE_A_PATH.test(file) && !isRooted(file) && !file.startsWith('file:');
