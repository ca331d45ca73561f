import type { Severity } from '../../problem/problem.js';
import type { Remark } from '../matcher.js';
import { MAX_FRAMES } from '../reading/message-text.js';
import { quotedBelow } from './excerpt.js';
import { codeIn, severityIn, severityOfSection, withoutLabel } from './grade.js';
import { type Surroundings, toldAt, toldBelow } from './message.js';
import { messageOf, ownWords } from './own-words.js';
import { type Page, type Reading, titlesOf } from './page.js';
import { type Group, grouped, type Spot, scan } from './spots.js';
import { isFailure } from './stacks.js';

const toRemark = (spot: Spot): Remark => ({ ...spot.place, message: ownWords(spot).map(withoutLabel).join(' ') });

/** The severity in the problem's own text, else that of the line or the section that introduces it. */
function severityOf(head: Spot, texts: string[], { lines, at, from }: Surroundings): Severity | undefined {
  const overhead = at > from ? (lines[at - 1] ?? '') : '';
  // sbt prints a failed test at the level `info`.
  if (/\bFAILED\b/.test(overhead) && /^\[info\]/.test(head.before)) return 'error';
  const introduced = overhead.endsWith(':') ? severityIn([overhead]) : undefined;
  return (
    severityIn([head.before, ...texts.slice(0, 2)]) ?? introduced ?? severityOfSection(titlesOf(lines, at)[0] ?? '')
  );
}

/** The problem that a group tells of, if any, and the first line below its message. */
function read(group: Group, lines: readonly string[], from: number, to: number): { reading?: Reading; end: number } {
  const [head, second] = group;
  const last = group.at(-1) ?? head;
  const stack = group.filter((spot) => (spot === head || spot.role === 'frame') && spot.source);
  const endsInnermost = /most recent call last/i.test(lines[head.at - 1] ?? '');
  const home = endsInnermost ? stack.at(-1) : stack[0];
  if (!home || head.role === 'nothing' || head.role === 'note') return { end: last.at + 1 };

  const around = { lines, at: head.at, from, to: second?.at ?? to };
  const isStack = head.role === 'frame';
  const told =
    (endsInnermost ? toldBelow(last, { ...around, at: last.at, to }) : undefined) ?? toldAt(head, around, isStack);
  const end = Math.max(last.at + 1, told.end);
  const texts = told.texts.map((text) => text.trim());
  const code = texts.slice(0, 2).map(codeIn).find(Boolean);
  const message = messageOf(texts, code);
  if (!message || (isStack && !isFailure(lines, head.at, last.at, texts))) return { end };

  const severity = severityOf(head, texts, around);
  const others = group.filter((spot) => spot !== home && spot.source);
  const finding = {
    ...home.place,
    source: quotedBelow(lines, home.at, home.place.line),
    severity: severity ?? 'error',
    message,
    code,
    notes: others.slice(0, MAX_FRAMES).map(toRemark),
  };
  return { reading: { finding, at: home.at, graded: severity !== undefined }, end };
}

/** The problems in the output of a tool that no matcher knows. Each is on a line of a file of the repository. */
export function readAny(page: Page): Reading[] {
  const { lines } = page;
  const { spots, readings } = scan(page);
  const groups = grouped(spots, lines);
  let from = 0;
  for (const [index, group] of groups.entries()) {
    const { reading, end } = read(group, lines, from, groups[index + 1]?.[0].at ?? lines.length);
    if (reading) readings.push(reading);
    from = end;
  }
  return readings.sort((a, b) => a.at - b.at);
}
