// Lines that hold the words of an error without being one. Above each rule are samples of the lines that it matches.

const QUOTATION = {
  // + grep -q 'a.c:3: error' log      $ tool a.c:12      echo a.c:3: error: text
  command: /^(?:\++|\s*\$|echo|printf) /,
  // < a.c:3: error: text
  diffSide: /^[<>] /,
  // ✓ reports a.c:3: error      # Subtest: reports a.c:3: error
  testName: /^\s*(?:[✓✔√]|ok \d+|# Subtest:) /,
  // 1f8cee3 Fix a.c:3: error
  commit: /^\^?(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,40} /,
  // "a.c:3: error: text",
  jsonString: /^\s*"(?:[^"\\]|\\.)*",?$/,
};

// What grep, `cat -n` and TAP's comments put before a line. A message has one space after such a colon.
const LISTED = /^(?:[\w./-]+\.\w+:(?:\d+:(?! \S)|(?![\s\d:]))|\d+:[^\s\d]| *\d+\t|# )/;
const LABELLED = /^\s*(?:error|warning|fatal|note|notice|info|hint): +(?<rest>.*)/i;

export const isQuotation = (line: string): boolean => Object.values(QUOTATION).some((rule) => rule.test(line));

/** For tools whose messages start with free text, which leaves no path to spoil. */
export const isListed = (line: string): boolean => LISTED.test(line);

/** `grep -n` prints a place and then that line, which only the source can tell from a message. */
export const isGrepped = (text: string, sourceLine = ''): boolean =>
  text.trim() !== '' && text.trim() === sourceLine.trim();

/** Of a source line that starts with `error:`, such as a label or a YAML key, grep prints what a compiler would. */
export const isGreppedLabel = (message: string, sourceLine: string): boolean =>
  isGrepped(message, LABELLED.exec(sourceLine)?.groups?.rest);

/** For a matcher whose message has no severity before it, and so may be any part of a line that grep found. */
export const unlessGrepped = ({ message }: { message?: string }) => ({
  unlessSource: (source: readonly string[], line: number) =>
    message !== undefined && Boolean(source[line - 1]?.includes(message)),
});
