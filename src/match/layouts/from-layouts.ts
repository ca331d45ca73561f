import type { Finding, Log, Match, Matcher, Reader } from '../matcher.js';
import { readCodeFrame } from '../reading/code-frame.js';
import { firstOf, placeOf, severityOf } from '../reading/fields.js';
import { paragraph } from '../reading/message-text.js';
import type { Layout, LayoutFields, LayoutMatcher } from './layout.js';
import { fieldsOf, type LayoutRecord, readRecord, wordsAbove } from './record.js';

function severityFor({ grades, severity, ifPassed }: Layout, word?: string): Pick<Finding, 'severity' | 'ifPassed'> {
  const grade = word ? (grades?.[word] ?? severityOf(word)) : severity;
  return grade ? { severity: grade, ifPassed } : { severity: 'error', ifPassed: ifPassed ?? 'warning' };
}

function matchOf(layout: Layout, { fields, more, breaks, end }: LayoutRecord, log: Log): Match {
  const { tentative, unformatted } = layout;
  const first = fields.message ?? layout.message ?? (more.length > 0 ? '' : (log.line(0) ?? ''));
  const finding: Finding = {
    ...placeOf(fields),
    ...severityFor(layout, fields.severity),
    code: fields.code,
    message: paragraph([first, ...more]),
    tentative,
    unformatted,
    ...layout.details?.(fields),
  };
  if (layout.columnsFromZero && finding.column !== undefined) finding.column++;
  // The next row of a table can look like quoted source.
  const quotations = breaks.filter((at) => !fieldsOf(layout.line, log.line(at)));
  const lines = Math.max(end, ...quotations.map((at) => readCodeFrame(log, at, finding)));
  return { lines, findings: [finding] };
}

function readerOf(layout: Layout): Reader {
  /** The latest heading, and the last line with words that was read under it. */
  let table: { fields: LayoutFields; last?: string } | undefined;

  const fieldsAbove = (log: Log): LayoutFields | undefined => {
    const { above, heading } = layout;
    if (!heading) return above ? fieldsOf(above, wordsAbove(log)[0]) : {};
    const [nearest, next] = wordsAbove(log);
    if (table && nearest === table.last) return table.fields;
    return fieldsOf(heading, nearest) ?? fieldsOf(heading, next);
  };

  return (line, log) => {
    const own = fieldsOf(layout.line, line);
    if (!own || layout.unless?.test(line)) return undefined;
    const above = fieldsAbove(log);
    const record = above && readRecord(layout, { ...above, ...own }, log);
    if (!record) return undefined;
    const match = matchOf(layout, record, log);
    if (layout.heading) table = { fields: above, last: wordsAbove(log, match.lines)[0] };
    return match;
  };
}

export function fromLayouts({ otherwise, ...matcher }: LayoutMatcher): Matcher & LayoutMatcher {
  const reader = () => firstOf(...matcher.layouts.map(readerOf).concat(otherwise?.() ?? []));
  return { ...matcher, reader };
}

/** The matcher of a tool that prints its problems in only one way. */
export function fromLayout(definition: Omit<LayoutMatcher, 'layouts'> & Layout): Matcher & LayoutMatcher {
  const { name, reads, readsTests, aliases, prefilter, otherwise, ...layout } = definition;
  return fromLayouts({ name, reads, readsTests, aliases, prefilter, otherwise, layouts: [layout] });
}
