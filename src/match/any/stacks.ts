// Programs print stacks for many reasons, and go on after most of them.
import { severityIn, speaksOfTrouble } from './grade.js';
import { isLogLine } from './logged.js';

/** A stack this near the end of the output may be what ended it. */
const LAST_LINES = 40;
const TITLE_LINES = 8;
const ON_PURPOSE = /^\W*Trace\b|deprecat/i;
// A step on the way to an error, which has a place of its own:      … while evaluating
const A_STEP = /^… while /;
const OF_A_TEST = /FAIL|\bFail(?:ed|ure)\b(?! to)|not ok|[✖✘×✗❌●]|[Aa]ssert|[Ee]xpect|^\s*\d+\) /;

/** Whether the stack on the lines from `first` to `last`, which has this message, tells of a failure. */
export function isFailure(lines: readonly string[], first: number, last: number, message: string[]): boolean {
  const [title = ''] = message;
  if (ON_PURPOSE.test(title) || (severityIn([title]) ?? 'error') !== 'error') return false;
  if (A_STEP.test(message.at(-1) ?? '')) return false;
  if (lines.length - last <= LAST_LINES) return true;
  if (message.some(isLogLine)) return false;
  if (first === last && message.some(speaksOfTrouble)) return true;
  return [...lines.slice(Math.max(0, first - TITLE_LINES), first), ...message].some((text) => OF_A_TEST.test(text));
}
