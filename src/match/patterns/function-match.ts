import { decodeEntities } from '../../text/entities.js';
import type { Finding, Remark } from '../matcher.js';

type Loose = Record<string, unknown>;

function plainText(html: string): string {
  return decodeEntities(html.replace(/<br\s*\/?>/gi, '\n').replace(/<\/?[a-z][^<>]*>/gi, ''));
}

function objectsIn(value: unknown): Loose[] {
  return [value].flat().filter((item): item is Loose => typeof item === 'object' && item !== null);
}

function toRemark(match: Loose): Remark {
  const text = (value: unknown): string | undefined => String(value ?? '').trim() || undefined;
  const number = (value: unknown): number | undefined => Number.parseInt(String(value), 10) || undefined;
  return {
    file: text(match.file ?? match.filename),
    line: number(match.line),
    column: number(match.col ?? match.column),
    endLine: number(match.line_end),
    endColumn: number(match.col_end),
    message: text(match.message) ?? plainText(text(match.html_message) ?? ''),
  };
}

/** Reads what a config's `functionMatch` returned. */
export function findingsFrom(returned: unknown): Finding[] {
  return objectsIn(returned).map((match) => {
    const type = String(match.type || 'error').toLowerCase();
    return {
      ...toRemark(match),
      severity: type === 'error' || type === 'warning' ? type : 'notice',
      trace: objectsIn(match.trace).map(toRemark),
    };
  });
}
