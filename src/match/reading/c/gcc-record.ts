// The record that gcc and clang print, and that clang-cl, armclang and many other tools imitate.

import type { Finding, Log, Match, Remark } from '../../matcher.js';
import type { RangeChange } from '../../proposal.js';
import { findingOf, type Groups, placeOf, remarkOf } from '../fields.js';
import { linesWhile, MAX_FRAMES } from '../message-text.js';
import { readFixIts, soleInclude } from './fix-its.js';
import { contextAbove, type GccContext, isContext } from './gcc-context.js';
import { hasGutter, readExcerpt, unwrap } from './gcc-excerpt.js';

/** Gives the groups of a diagnostic's first line: those of `placeOf`, `severity` and `message`. */
type HeadReader = (line: string) => Groups | undefined;

// [-Wshadow]  [-Werror=shadow]  [-Werror,-Wshadow]  [bugprone-branch-clone,-warnings-as-errors]  [core.DivideZero]
const RULES = /^(?:-[WRf]|[a-z]\w*[-.][A-Za-z])[\w.=+#-]*(?:,[\w.,=+# -]*)?$/;
// The notes that say where the faulty text was used, rather than what else bears on it.
const USE =
  /^(?:in (?:expansion of|instantiation of|call to|implicit|defaulted|evaluation of)|while (?:sub|check|build|calc)|during )/;
const MACRO_BODY = /^(?:expanded from|in definition of|\(skipping)/;
//   • candidate 1: ‘void add(int)’       gcc 15 and later nest their notes
//     list.h:5:8:
const BULLET = /^ {2,}[•*] (?<message>.*)/;
const BULLET_PLACE = /^ +(?<file>[^\s:][^:]*):(?<line>\d+):(?<column>\d+):$/;

/** A finding whose code is the rule at the end of its message. A warning keeps its name under -Werror. */
export function findingWithRule(head: Groups): Finding {
  const { message = '' } = head;
  const start = message.endsWith(']') ? message.lastIndexOf(' [') : -1;
  const rules = message.slice(start + 2, -1);
  if (start < 0 || !RULES.test(rules)) return findingOf(head);
  const code = head.code ?? rules.replace(/^-Werror(?:=|,-W)/, '-W').split(',', 1)[0];
  return findingOf(head, { message: message.slice(0, start), code });
}

const isPragmaMessage = (head: Groups): boolean => /^['‘]?#pragma message/.test(head.message ?? '');
const isNote = (head: Groups): boolean => head.severity === 'note' && !isPragmaMessage(head);

/** Skips what may stand between a diagnostic and its note: a suggested fix without a gutter, then the note's context. */
function skipToHead(log: Log, from: number, afterCarets: boolean): number {
  const first = log.line(from);
  const start = afterCarets && first !== undefined && !/:[ \d]/.test(first) ? from + 1 : from;
  return start + linesWhile(log, start, (line, at) => isContext(line) || (at > start && hasGutter(line))).length;
}

function readBullet(log: Log, at: number): { note: Remark; end: number } | undefined {
  const message = BULLET.exec(log.line(at) ?? '')?.groups?.message;
  if (message === undefined) return undefined;
  const place = BULLET_PLACE.exec(log.line(at + 1) ?? '')?.groups;
  const note = { ...placeOf(place), message };
  return { note, end: readExcerpt(log, at + (place ? 2 : 1), note) };
}

function readNote(log: Log, from: number, headOf: HeadReader, previous: Remark) {
  const afterCarets = previous.source !== undefined && !hasGutter(log.line(from - 1) ?? '');
  const at = skipToHead(log, from, afterCarets);
  const head = headOf(log.line(at) ?? '');
  // gcc words the reason for rejecting an overload as an error of its own.
  const isReason = at > from && previous.message.endsWith('substitution failed:');
  if (!head || !(isNote(head) || isReason)) return readBullet(log, from);
  const { message, end } = unwrap(head.message ?? '', log, at + 1);
  const note = remarkOf({ ...head, message });
  return { note, end: readExcerpt(log, end, note) };
}

/** Returns a reader of whole records, given their first line. `headOf` recognises the notes that follow. */
export function recordReader(headOf: HeadReader): (head: Groups, log: Log) => Match {
  // Compilers leave out the context of a diagnostic when it is the same as that of the one before.
  let last: GccContext & { file?: string } = { includes: [] };

  return (head, log) => {
    const { message, end: excerptStart } = unwrap(head.message ?? '', log, 1);
    const finding = findingWithRule({ ...head, message });
    const own = readFixIts(log, readExcerpt(log, excerptStart, finding));
    let lines = own.end;
    // The problem that a lone note belongs to was cut off, or parted from it by a parallel job.
    if (isNote(head)) return { lines, findings: [] };

    const uses: Remark[] = [];
    const notes: Remark[] = [];
    const underNotes: RangeChange[][] = [];
    let next = readNote(log, lines, headOf, finding);
    for (let leading = true; next; next = readNote(log, lines, headOf, next.note)) {
      const isUse: boolean = leading && USE.test(next.note.message);
      leading &&= isUse || MACRO_BODY.test(next.note.message);
      if (uses.length + notes.length < MAX_FRAMES) (isUse ? uses : notes).push(next.note);
      const { changes, end } = readFixIts(log, next.end);
      underNotes.push(changes);
      lines = end;
    }

    const context = contextAbove(log);
    const inSameHeader = last.file === head.file && last.includes.length > 0;
    if (inSameHeader && context.includes.length === 0) context.includes = last.includes;
    if (inSameHeader && uses.length === 0) context.uses ??= last.uses;
    const instantiations = uses.filter(({ message }) => !message.startsWith('in expansion'));
    last = { file: head.file, includes: context.includes, uses: context.uses ?? instantiations };

    finding.trace = uses.concat(context.uses ?? [], context.includes);
    finding.notes = notes;
    finding.proposal = own.changes.length > 0 ? own.changes : soleInclude(underNotes);
    return { lines, findings: [finding] };
  };
}
