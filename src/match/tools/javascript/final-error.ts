import type { Log, Match } from '../../matcher.js';
import { framesOf, isFrame } from '../../reading/javascript/v8-stack.js';
import { linesWhile, paragraph } from '../../reading/message-text.js';

const ERROR = /^(?:.{0,80} )?\w*Error(?: \[\w+\])?: /;
const MOST_MESSAGE_LINES = 10;
const MOST_AFTER = 30;
// What npm, pnpm, Yarn and make add when their command has failed
const WRAPPER = /^(?:\}?$|npm (?:error|ERR!)|\W*ELIFECYCLE|error Command failed|info Visit |g?make(?:\[\d+\])?: )/;

/**
 * Reads, from its first frame, an error that a program caught and printed: `catch (error) { console.error(error) }`.
 * Programs also log errors and go on, so it counts only as the last thing in the output.
 */
export function readFinalError(line: string, log: Log): Match | undefined {
  if (!isFrame(line) || isFrame(log.line(-1) ?? '')) return undefined;
  const stack = linesWhile(log, 0, (next) => next.startsWith('  '));
  const end = stack.length + linesWhile(log, stack.length, (next) => WRAPPER.test(next), MOST_AFTER).length;
  if (log.line(end) !== undefined) return undefined;

  const above = Array.from({ length: MOST_MESSAGE_LINES }, (_, index) => log.line(index - MOST_MESSAGE_LINES) ?? '');
  const head = above.findLastIndex((text) => ERROR.test(text));
  if (head < 0) return undefined;
  const message = paragraph(above.slice(head));
  return { lines: stack.length, findings: [{ severity: 'error', message, trace: framesOf(stack), tentative: true }] };
}
