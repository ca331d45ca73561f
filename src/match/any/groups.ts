// Finds the lines that name a place, and which of them tell of the same problem.

import { isOnlyLabel, severityIn } from '../../classify/severity.js';
import { indentOf, isBlank } from '../reading/message-text.js';
import { findingOf } from './fields.js';
import { mentionsIn } from './mentions.js';
import { type FindingAt, type Mention, type StreamOutput, sourceWith } from './output.js';
import { ownWords } from './own-words.js';
import { RecordReader } from './records.js';
import { type Role, roleOf } from './role.js';
import { Rows } from './rows.js';

const LONGEST_LINE = 4000;
const MOST_BETWEEN_FRAMES = 3;
const MOST_BETWEEN_NOTES = 11;

/** A line of output with a place in it. */
export interface MentionLine extends Mention {
  at: number;
  role: Role;
}

/** The mentions of one problem, from top to bottom. */
export type Group = [MentionLine, ...MentionLine[]];

/** The message or the excerpt below a place may name its line once more. */
function restates(mention: Mention, at: number, last: MentionLine | undefined): boolean {
  if (last?.role !== 'problem' || at - last.at > MOST_BETWEEN_NOTES) return false;
  const { file, line, column } = mention.place;
  if (line !== last.place.line || file !== last.place.file) return false;
  const isBare = column === undefined && ownWords(mention).length === 0 && !mention.after.startsWith(':');
  return isBare || (last.at === at - 1 && ownWords(last).every(isOnlyLabel));
}

/** Finds the lines with a place. Structured output, such as JSON, gives whole findings instead. */
export function scan(output: StreamOutput): { mentions: MentionLine[]; findings: FindingAt[] } {
  const [rows, records] = [new Rows(output), new RecordReader(output.lines)];
  const mentions: MentionLine[] = [];
  const findings: FindingAt[] = [];
  for (let at = 0; at < output.lines.length; at++) {
    const text = output.lines[at] ?? '';
    const named = records.at(at);
    if (named) {
      for (const fields of named.records) {
        const finding = findingOf(fields);
        if (finding && sourceWith(output, finding, at)) findings.push({ finding, at, graded: 'severity' in fields });
      }
      at = named.end - 1;
    } else if (text.length <= LONGEST_LINE && /\d/.test(text)) {
      const mention = mentionsIn(output, at)[0] ?? rows.at(at);
      if (mention && !restates(mention, at, mentions.at(-1))) {
        mentions.push({ ...mention, at, role: roleOf(mention, output.lines, at) });
      }
    }
  }
  return { mentions, findings };
}

function belongsTo(group: Group, mention: MentionLine, lines: readonly string[]): boolean {
  const [head] = group;
  const last = group.at(-1) ?? head;
  if (mention.at - last.at - 1 > (mention.role === 'frame' ? MOST_BETWEEN_FRAMES : MOST_BETWEEN_NOTES)) return false;
  if (mention.role === 'note') return true;
  if (lines.slice(last.at + 1, mention.at).some((text) => isBlank(text) || severityIn([text]))) return false;
  if (mention.role === 'frame') return true;
  const isDeeper = indentOf(lines[mention.at] ?? '') > indentOf(lines[head.at] ?? '');
  return isDeeper && !severityIn(ownWords(mention)) && /^\W*$/.test(head.before) === /^\W*$/.test(mention.before);
}

export function groupMentions(mentions: MentionLine[], lines: readonly string[]): Group[] {
  const groups: Group[] = [];
  for (const mention of mentions) {
    const group = groups.at(-1);
    if (group && mention.role !== 'nothing' && group[0].role !== 'nothing' && belongsTo(group, mention, lines))
      group.push(mention);
    else groups.push([mention]);
  }
  return groups;
}
