const MAX_MESSAGE_LINES = 50;
const MAX_REMEMBERED = 10_000;
const KEY_LENGTH = 400;

export const MAX_FRAMES = 100;

export const isBlank = (line: string | undefined): boolean => !line?.trim();

export const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The lines before the first that passes the test. */
export function before(lines: string[], test: (line: string) => boolean): string[] {
  const end = lines.findIndex(test);
  return end < 0 ? lines : lines.slice(0, end);
}

/** Joins lines into a message of bounded length, without their common indent or blank lines at either end. */
export function paragraph(lines: string[]): string {
  const start = lines.findIndex((line) => !isBlank(line));
  if (start < 0) return '';
  const kept = lines.slice(start, start + MAX_MESSAGE_LINES).map((line) => line.trimEnd());
  const indent = Math.min(...kept.filter(Boolean).map(indentOf));
  return kept
    .map((line) => line.slice(indent))
    .join('\n')
    .trimEnd();
}

/** The message of a failed test: its name, then what went wrong. */
export const titled = (title: string | undefined, text: string): string => [title, text].filter(Boolean).join('\n');

/** Returns a test of whether it has been given the same text before, for tools that print a problem twice. */
export function repeatDetector(): (text: string) => boolean {
  const seen = new Set<string>();
  return (text) => {
    const key = `${text.length} ${text.slice(0, KEY_LENGTH)}`;
    if (seen.has(key)) return true;
    if (seen.size < MAX_REMEMBERED) seen.add(key);
    return false;
  };
}
