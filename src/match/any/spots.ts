// Finds the lines that name a place, and which of them tell of the same problem.
import { indentOf, isBlank } from '../reading/message-text.js';
import { findingOf } from './fields.js';
import { isOnlyLabel, severityIn } from './grade.js';
import { mentionsIn } from './mentions.js';
import { ownWords } from './own-words.js';
import { type Mention, type Page, type Reading, sourceWith } from './page.js';
import { RecordReader } from './records.js';
import { type Role, roleOf } from './role.js';
import { Rows } from './rows.js';

const LONGEST_LINE = 4000;
const MOST_BETWEEN_FRAMES = 3;
const MOST_BETWEEN_NOTES = 11;

/** A line of output with a place in it. */
export interface Spot extends Mention {
  at: number;
  role: Role;
}

/** The spots of one problem, from top to bottom. */
export type Group = [Spot, ...Spot[]];

/** The message or the excerpt below a place may name its line once more. */
function restates(mention: Mention, at: number, last: Spot | undefined): boolean {
  if (last?.role !== 'problem' || at - last.at > MOST_BETWEEN_NOTES) return false;
  const { file, line, column } = mention.place;
  if (line !== last.place.line || file !== last.place.file) return false;
  const isBare = column === undefined && ownWords(mention).length === 0 && !mention.after.startsWith(':');
  return isBare || (last.at === at - 1 && ownWords(last).every(isOnlyLabel));
}

/** Output that names its parts needs no more reading. */
export function scan(page: Page): { spots: Spot[]; readings: Reading[] } {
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
  if (spot.at - last.at - 1 > (spot.role === 'frame' ? MOST_BETWEEN_FRAMES : MOST_BETWEEN_NOTES)) return false;
  if (spot.role === 'note') return true;
  if (lines.slice(last.at + 1, spot.at).some((text) => isBlank(text) || severityIn([text]))) return false;
  if (spot.role === 'frame') return true;
  const isDeeper = indentOf(lines[spot.at] ?? '') > indentOf(lines[head.at] ?? '');
  return isDeeper && !severityIn(ownWords(spot)) && /^\W*$/.test(head.before) === /^\W*$/.test(spot.before);
}

export function grouped(spots: Spot[], lines: readonly string[]): Group[] {
  const groups: Group[] = [];
  for (const spot of spots) {
    const group = groups.at(-1);
    if (group && spot.role !== 'nothing' && group[0].role !== 'nothing' && belongsTo(group, spot, lines))
      group.push(spot);
    else groups.push([spot]);
  }
  return groups;
}
