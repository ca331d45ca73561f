// A logger names the line that called it. Whatever its level, nothing is wrong with that line.
import type { Mention } from './output.js';

const MOST_WORDS_IN_A_HEADER = 4;
const CLOCK = /\d\d:\d\d:\d\d|\d{4}\/\d{6}\.\d/;
const LEVEL = '(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR|DBG|INF|WRN|ERR)';
const HAS_LEVEL = new RegExp(String.raw`\b${LEVEL}\b`);
const ONLY_A_LOGGERS = /\b(?:DEBUG|TRACE)\b/;
const HEADERS = [
  // ERROR pool: a.go:12 text      ERROR    root:a.py:12 text
  new RegExp(String.raw`^\W*${LEVEL}\]? +[a-z][\w./-]*: ?$`),
  // [ERROR:a.cc(12)] text      [7:7:ERROR:a.cc(12)] text      [lib WARNING a.cc:12] text
  new RegExp(String.raw`\[(?:(?:[\d/.]+:)*${LEVEL}:|\w+ ${LEVEL} )$`),
  // level=error msg="text" caller=a.go:12
  /\b(?:level|lvl)=\w+ .*=\W?$/,
];
// The program ends here, so this is where it failed:      F0102 12:00:01.5 7 a.cc:12] Check failed
const FATAL = /^F\d{4} |\b(?:FATAL|PANIC)\b/;
// How a compiler goes on, also behind a clock
const COMPILERS_LABEL = /^\W*(?:[Ee]rror|[Ww]arning)\b[^:]{0,12}:/;
// log.Printf(      self.logger.error(      LOG(ERROR)
const LOGGING_CALL = /(?:\b[a-z]?|_)(?:log|logger|logging|logrus)(?:\.|::|->)\w+!?\(|\b[A-Z]?LOG(?:_\w+)?\(/i;
// print("text
const PRINTED_TEXT = /(?:log|print|puts|debug|info)[^"']*["']([^"'%{$\\]{4,})/i;

const wordsIn = (text: string): number => text.match(/(?<![\w.:/-])\p{L}{2}/gu)?.length ?? 0;

export function isLogged({ before, after, source, place }: Mention): boolean {
  if (ONLY_A_LOGGERS.test(before)) return true;
  if (place.column !== undefined || FATAL.test(before) || COMPILERS_LABEL.test(after)) return false;
  if (HEADERS.some((header) => header.test(before)) && !after.startsWith(': ')) return true;
  // A sentence that leads up to the place is about that place.
  const isHeader = wordsIn(before) <= MOST_WORDS_IN_A_HEADER && !/\b(?:at|in|of|file) \W?$/i.test(before);
  // A runner's clock may also stand before a compiler's `a.c:12: text` or `WARNING: a.c:12: text`.
  const isCompilers = /^: |^ [a-z]/.test(after) && !place.file?.endsWith('.go') && !/[A-Z]{3}[^:]*$/.test(before);
  if (isHeader && CLOCK.test(before) && !isCompilers) return true;
  const called = source?.[(place.line ?? 0) - 1] ?? '';
  const literal = PRINTED_TEXT.exec(called)?.[1]?.trim();
  if (literal && after.replace(/^\W+/, '').startsWith(literal)) return true;
  // Where the text is not spelt out in the call, a level before the place tells a logger from a linter.
  return isHeader && LOGGING_CALL.test(called) && HAS_LEVEL.test(before);
}
