import { indexOfCell } from '../../../text/cells.js';
import type { LinesChange } from '../../proposal.js';
import { withInlineHelp } from './rust-inline-help.js';

const TAB_WIDTH = 4;
// 6 -     p.haed        6 +     p.head        6 |     take(&s);          |          +
const ROW = /^ *(?:(?<line>\d+) (?<sign>[|+~-])|\|)(?: (?<text>.*))?$/;
const ELSEWHERE = /^ *(?:-->|:::) /;
// What the user has yet to fill in: /* value */, <type>
const PLACEHOLDER = /\/\* .{1,60} \*\/|<(?:type|item|expr|name|body)>/;

interface Row {
  line?: number;
  sign?: string;
  text: string;
}

/** A suggestion that was seen, with its change if that can be told for certain. */
type Seen = Omit<LinesChange, 'tabWidth'> | undefined;

function rowOf(printed: string): Row | [] {
  const row = ROW.exec(printed);
  if (!row) return [];
  const { line, sign, text = '' } = row.groups ?? {};
  return { line: line ? Number(line) : undefined, sign, text };
}

/** The parts of a diagnostic: its snippet, and then each note or help with what is drawn under it. */
function sectionsOf(body: string[]): string[][] {
  const sections: string[][] = [[]];
  for (const line of body) {
    if (/^(?:note|help)\b/.test(line)) sections.push([]);
    sections.at(-1)?.push(line);
  }
  return sections;
}

function inlineHelps(rows: Row[]): Seen[] {
  let quoted = -1;
  return rows.flatMap(({ line, text }, index): Seen[] => {
    if (line !== undefined) quoted = index;
    if (line !== undefined || !/(?:^| )help: /.test(text)) return [];
    const [source, marks] = [rows[quoted], rows[quoted + 1]];
    const changed = source && marks && withInlineHelp(source.text, marks.text, text);
    if (source?.line === undefined || changed === undefined) return [undefined];
    return [{ line: source.line, count: 1, lines: [changed], old: [source.text] }];
  });
}

/** A whole new line, with `+` under what is added. */
function underlined({ line = 0, text }: Row, marks: string): Seen {
  if (!/^[ +]+$/.test(marks)) return undefined;
  let old = text;
  for (const { index, 0: run } of [...marks.matchAll(/\++/g)].reverse()) {
    const [from, to] = [indexOfCell(text, index), indexOfCell(text, index + run.length)];
    if (from === undefined || to === undefined) return undefined;
    old = old.slice(0, from) + old.slice(to);
  }
  return { line, count: 1, lines: [text], old: [old] };
}

/** Rows with `~` do not say how many lines they replace, so only the two other forms are read. */
function changeOfRows(rows: Row[]): Seen {
  const [first, second] = rows;
  if (first?.sign === '|' && second && second.line === undefined) return underlined(first, second.text);
  const textsOf = (sign: string): string[] => rows.filter((row) => row.sign === sign).map(({ text }) => text);
  const signs = rows.map(({ sign = '?' }) => sign).join('');
  const line = rows.find(({ sign }) => sign !== '|')?.line;
  const isOneRun = rows.every(
    (row, at) => row.sign !== rows[at - 1]?.sign || row.line === (rows[at - 1]?.line ?? 0) + 1,
  );
  if (line === undefined || !isOneRun || !/^(?:-+\+*|\|?\++\|?)$/.test(signs)) return undefined;
  return { line, count: textsOf('-').length, lines: textsOf('+'), old: textsOf('-') };
}

/** A help draws each of its alternatives as rows that end with an empty or a marked one. */
function drawnHelps(section: string[]): Seen[] {
  const groups: Row[][] = [[]];
  for (const row of section.flatMap(rowOf)) {
    if (row.line !== undefined || row.text !== '') groups.at(-1)?.push(row);
    if (row.line === undefined) groups.push([]);
  }
  const isChange = ({ line, sign, text }: Row): boolean => (line === undefined ? /^[ +~]+$/.test(text) : sign !== '|');
  const isPlain = !section.some((line) => ELSEWHERE.test(line) || line.startsWith('...'));
  // Rows that no empty or marked one closes may have been cut short.
  const isRead = (rows: Row[]): boolean => isPlain && rows !== groups.at(-1);
  return groups.filter((rows) => rows.some(isChange)).map((rows) => (isRead(rows) ? changeOfRows(rows) : undefined));
}

/** The change that the lines under a diagnostic's arrow suggest, if they suggest exactly one. */
export function suggestionIn(body: string[]): LinesChange[] | undefined {
  if (!body.some((line) => line.includes('help'))) return undefined;
  const [snippet = [], ...rest] = sectionsOf(body);
  const inline = inlineHelps(snippet.flatMap(rowOf));
  const seen = [...inline, ...rest.filter(([heading]) => heading?.startsWith('help')).flatMap(drawnHelps)];
  const [change] = seen;
  if (!change || seen.length > 1 || (inline.length > 0 && snippet.some((line) => ELSEWHERE.test(line))))
    return undefined;
  const hasPlaceholder = (lines: string[] = []): boolean => lines.some((line) => PLACEHOLDER.test(line));
  return hasPlaceholder(change.lines) && !hasPlaceholder(change.old) ? undefined : [{ ...change, tabWidth: TAB_WIDTH }];
}
