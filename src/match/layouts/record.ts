import { precompiled } from '../../text/regexp.js';
import type { Log } from '../matcher.js';
import { expandFields } from './fields.js';
import type { Layout, LayoutFields } from './layout.js';

const MOST_BETWEEN = 20;
const MOST_FURTHER = 200;
const MOST_ABOVE = 4;
const WORD = /[\p{L}\d]/u;

/** What the lines of one problem say. Offsets count from the current line. */
export interface LayoutRecord {
  fields: LayoutFields;
  more: string[];
  /** Where a quotation of the source may start: below each of the record's lines. */
  breaks: number[];
  end: number;
}

const compiled = new Map<RegExp, RegExp>();

/** The fields that a line gives, if it fits the pattern. */
export function fieldsOf(pattern: RegExp, line: string | undefined): LayoutFields | undefined {
  let whole = compiled.get(pattern);
  if (!whole) {
    whole = precompiled(new RegExp(`^(?:${expandFields(pattern.source)})$`));
    compiled.set(pattern, whole);
  }
  const match = line === undefined ? null : whole.exec(line.trimEnd());
  if (!match) return undefined;
  const fields: LayoutFields = {};
  for (const name in match.groups) if (match.groups[name]) fields[name] = match.groups[name];
  return fields;
}

/** The lines with words among the few above an offset, nearest first. */
export function wordsAbove(log: Log, from = 0): string[] {
  const lines = Array.from({ length: MOST_ABOVE }, (_, index) => log.line(from - 1 - index) ?? '');
  return lines.filter((line) => WORD.test(line));
}

function findBelow(
  layout: Layout,
  pattern: RegExp,
  log: Log,
  from: number,
): { at: number; fields: LayoutFields } | undefined {
  for (let at = from; at < from + MOST_BETWEEN; at++) {
    const fields = fieldsOf(pattern, log.line(at));
    if (fields) return { at, fields };
    if (fieldsOf(layout.line, log.line(at))) break;
  }
  return undefined;
}

/** The fields of each further line of the message. */
function furtherLines({ line, more, until }: Layout, log: Log, from: number): LayoutFields[] {
  const lines: LayoutFields[] = [];
  for (let text = log.line(from); text !== undefined; text = log.line(from + lines.length)) {
    if (!(more || until) || lines.length === MOST_FURTHER || fieldsOf(line, text)) break;
    const last = until && fieldsOf(until, text);
    if (last) return [...lines, last];
    const fields = more ? fieldsOf(more, text) : { message: text };
    if (!fields) break;
    lines.push(fields);
  }
  return until ? [] : lines;
}

/** Reads on below the current line, and adds to the fields that are known. */
export function readRecord(layout: Layout, known: LayoutFields, log: Log): LayoutRecord | undefined {
  const fields = { ...known };
  const breaks: number[] = [];
  let end = 1;
  for (const pattern of layout.below ?? []) {
    const found = findBelow(layout, pattern, log, end);
    if (!found) return undefined;
    Object.assign(fields, found.fields);
    breaks.push(end);
    end = found.at + 1;
  }
  const further = furtherLines(layout, log, end);
  fields.code ??= further.find(({ code }) => code)?.code;
  end += further.length;
  return { fields, more: further.flatMap(({ message }) => message ?? []), breaks: [...breaks, end], end };
}
