import { matches, speaksOfTrouble } from '../../classify/classify.js';
import { codeIn, severityIn, severityOfSection, withoutLabel } from '../../classify/severity.js';
import type { Severity } from '../../problem/problem.js';
import type { Remark } from '../matcher.js';
import { MAX_FRAMES } from '../reading/message-text.js';
import { quotedBelow } from './excerpt.js';
import { type Group, groupMentions, type MentionLine, scan } from './groups.js';
import { type LineRange, messageAt, messageBelow } from './message.js';
import { type FindingAt, type StreamOutput, titlesOf } from './output.js';
import { joinMessage, ownWords } from './own-words.js';

/** A stack this near the end of the output may be what ended it. */
const LAST_LINES = 40;
const TITLE_LINES = 8;
const ON_PURPOSE = /^\W*Trace\b|deprecat/i;

const toRemark = (mention: MentionLine): Remark => ({
  ...mention.place,
  message: ownWords(mention).map(withoutLabel).join(' '),
});

/** The severity in the problem's own text, else that of the section that it is listed in. */
function severityOf(head: MentionLine, texts: string[], { lines, at, from }: LineRange): Severity | undefined {
  const previous = at > from ? (lines[at - 1] ?? '') : '';
  // sbt prints a failed test at the level `info`.
  if (/\bFAILED\b/.test(previous) && /^\[info\]/.test(head.before)) return 'error';
  return severityIn([head.before, ...texts.slice(0, 2)]) ?? severityOfSection(titlesOf(lines, at)[0] ?? '');
}

/** Whether the stack on the lines from `first` to `last` tells of a failure. Programs go on after most stacks. */
function isFailure(lines: readonly string[], first: number, last: number, message: string[]): boolean {
  const [title = ''] = message;
  if (ON_PURPOSE.test(title) || (severityIn([title]) ?? 'error') !== 'error') return false;
  if (lines.length - last <= LAST_LINES) return true;
  if (message.some((text) => matches(text, 'logged'))) return false;
  if (first === last && message.some(speaksOfTrouble)) return true;
  const near = [...lines.slice(Math.max(0, first - TITLE_LINES), first), ...message];
  return near.some((text) => matches(text, 'failedTest', 'numbered') || /FAIL|[Aa]ssert|[Ee]xpect/.test(text));
}

/** The problem that a group tells of, if any, and the first line below its message. */
function read(group: Group, lines: readonly string[], from: number, to: number): { result?: FindingAt; end: number } {
  const [head, second] = group;
  const last = group.at(-1) ?? head;
  const stack = group.filter((mention) => (mention === head || mention.role === 'frame') && mention.source);
  const endsInnermost = /most recent call last/i.test(lines[head.at - 1] ?? '');
  const home = endsInnermost ? stack.at(-1) : stack[0];
  if (!home || head.role === 'nothing' || head.role === 'note') return { end: last.at + 1 };

  const range = { lines, at: head.at, from, to: second?.at ?? to };
  const isStack = head.role === 'frame';
  const found =
    (endsInnermost ? messageBelow(last, { ...range, at: last.at, to }) : undefined) ?? messageAt(head, range, isStack);
  const end = Math.max(last.at + 1, found.end);
  const texts = found.texts.map((text) => text.trim());
  const code = texts.slice(0, 2).map(codeIn).find(Boolean);
  const message = joinMessage(texts, code);
  if (!message || (isStack && !isFailure(lines, head.at, last.at, texts))) return { end };

  const severity = severityOf(head, texts, range);
  const others = group.filter((mention) => mention !== home && mention.source);
  const finding = {
    ...home.place,
    source: quotedBelow(lines, home.at, home.place.line),
    severity: severity ?? 'error',
    message,
    code,
    notes: others.slice(0, MAX_FRAMES).map(toRemark),
  };
  return { result: { finding, at: home.at, graded: severity !== undefined }, end };
}

/** The problems in the output of a tool that no matcher knows. Each is on a line of a file of the repository. */
export function readAny(output: StreamOutput): FindingAt[] {
  const { lines } = output;
  const { mentions, findings } = scan(output);
  const groups = groupMentions(mentions, lines);
  let from = 0;
  for (const [index, group] of groups.entries()) {
    const { result, end } = read(group, lines, from, groups[index + 1]?.[0].at ?? lines.length);
    if (result) findings.push(result);
    from = end;
  }
  return findings.sort((a, b) => a.at - b.at);
}
