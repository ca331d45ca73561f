import type { Remark } from '../matcher.js';
import { indentOf, isBlank, MAX_FRAMES } from '../reading/message-text.js';
import { quotedBelow } from './excerpt.js';
import { findingOf } from './fields.js';
import { codeIn, isOnlyLabel, severityIn, withoutLabel } from './grade.js';
import { mentionsIn } from './mentions.js';
import { messageOf, ownWords, toldAt, toldBelow } from './message.js';
import { type Mention, type Page, type Reading, sourceWith } from './page.js';
import { RecordReader } from './records.js';
import { type Role, roleOf } from './role.js';
import { Rows } from './rows.js';
import { isFailure } from './stacks.js';

const LONGEST_LINE = 4000;
const MOST_BETWEEN_FRAMES = 3;

/** A line of output with a place in it. */
interface Spot extends Mention {
  at: number;
  role: Role;
}

/** The spots of one problem, from top to bottom. */
type Group = [Spot, ...Spot[]];

/** A message that stands below its place may name the line once more. */
const restates = ({ place }: Mention, at: number, last: Spot | undefined): boolean =>
  last?.at === at - 1 &&
  last.place.line === place.line &&
  last.place.file === place.file &&
  last.role === 'problem' &&
  ownWords(last).every(isOnlyLabel);

function scan(page: Page): { spots: Spot[]; readings: Reading[] } {
  const [rows, records] = [new Rows(page), new RecordReader(page.lines)];
  const spots: Spot[] = [];
  const readings: Reading[] = [];
  for (let at = 0; at < page.lines.length; at++) {
    const text = page.lines[at] ?? '';
    const named = records.at(at);
    if (named) {
      for (const fields of named.records) {
        const finding = findingOf(fields);
        if (finding && sourceWith(page, finding, at)) readings.push({ finding, at, graded: 'severity' in fields });
      }
      at = named.end - 1;
    } else if (text.length <= LONGEST_LINE && /\d/.test(text)) {
      const mention = mentionsIn(page, at)[0] ?? rows.at(at);
      if (mention && !restates(mention, at, spots.at(-1))) {
        spots.push({ ...mention, at, role: roleOf(mention, page.lines, at) });
      }
    }
  }
  return { spots, readings };
}

function belongsTo(group: Group, spot: Spot, lines: readonly string[]): boolean {
  const [head] = group;
  const last = group.at(-1) ?? head;
  const between = lines.slice(last.at + 1, spot.at);
  if (spot.role === 'note') return between.length < 12;
  if (between.some((text) => isBlank(text) || severityIn([text]))) return false;
  if (spot.role === 'frame') return between.length <= MOST_BETWEEN_FRAMES;
  const isDeeper = indentOf(lines[spot.at] ?? '') > indentOf(lines[head.at] ?? '');
  return (
    isDeeper &&
    between.length < 12 &&
    !severityIn(ownWords(spot)) &&
    /^\W*$/.test(head.before) === /^\W*$/.test(spot.before)
  );
}

function grouped(spots: Spot[], lines: readonly string[]): Group[] {
  const groups: Group[] = [];
  for (const spot of spots) {
    const group = groups.at(-1);
    if (group && spot.role !== 'nothing' && group[0].role !== 'nothing' && belongsTo(group, spot, lines))
      group.push(spot);
    else groups.push([spot]);
  }
  return groups;
}

/** The problems in the output of a tool that no matcher knows. Each is on a line of a file of the repository. */
export function readAny(page: Page): Reading[] {
  const { lines } = page;
  const { spots, readings } = scan(page);
  const groups = grouped(spots, lines);
  let from = 0;
  for (const [index, group] of groups.entries()) {
    const [head, second] = group;
    const last = group.at(-1) ?? head;
    const to = groups[index + 1]?.[0].at ?? lines.length;
    const around = { lines, at: head.at, from, to: second?.at ?? to };
    from = last.at + 1;
    if (head.role === 'nothing' || head.role === 'note') continue;
    const stack = group.filter((spot) => (spot === head || spot.role === 'frame') && spot.source);
    const endsInnermost = /most recent call last/i.test(lines[head.at - 1] ?? '');
    const home = endsInnermost ? stack.at(-1) : stack[0];
    if (!home) continue;
    const told =
      (endsInnermost ? toldBelow(last, { ...around, at: last.at, to }) : undefined) ??
      toldAt(head, around, head.role === 'frame');
    from = Math.max(from, told.end);
    const texts = told.texts.map((text) => text.trim());
    const message = messageOf(texts);
    if (!message || (head.role === 'frame' && !isFailure(lines, head.at, last.at, texts))) continue;
    // The line above may introduce this one:      WARNING: a rule is not met:
    const overhead = head.at > around.from ? (lines[head.at - 1] ?? '') : '';
    const severity =
      severityIn([head.before, ...texts.slice(0, 2)]) ?? (overhead.endsWith(':') ? severityIn([overhead]) : undefined);
    const remark = (spot: Spot): Remark => ({ ...spot.place, message: ownWords(spot).map(withoutLabel).join(' ') });
    const finding = {
      ...home.place,
      source: quotedBelow(lines, home.at, home.place.line),
      severity: severity ?? 'error',
      message,
      code: texts.slice(0, 2).map(codeIn).find(Boolean),
      notes: group
        .filter((spot) => spot !== home && spot.source)
        .slice(0, MAX_FRAMES)
        .map(remark),
    };
    readings.push({ finding, at: home.at, graded: severity !== undefined });
  }
  return readings.sort((a, b) => a.at - b.at);
}
