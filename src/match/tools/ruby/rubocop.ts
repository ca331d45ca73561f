import type { Severity } from '../../../problem/problem.js';
import type { Finding, Log, Match } from '../../matcher.js';
import { placeOf, underline } from '../../reading/fields.js';

// a.rb:3:7: C: text
const OFFENCE = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+):(?<column>\d+): (?<level>[CRWEFI]): (?<text>.+)$/;
// C:  3:  7: text, below == a.rb == in the simple format
const ROW = /^(?<level>[CRWEFI]): *(?<line>\d+): *(?<column>\d+): (?<text>.+)$/;
// [Correctable] Style/Name: message
const TEXT = /^(?:\[(?<status>Correctable|Corrected|Todo)\] )?(?:(?<code>[A-Z]\w*(?:\/\w+)+): )?(?<message>.*)$/;
const SEVERITIES: Partial<Record<string, Severity>> = { F: 'error', E: 'error', W: 'warning' };

export const rubocopHeading = (line: string): string | undefined => /^== (?<file>.+) ==$/.exec(line)?.groups?.file;

/** `inspected` is the file of the latest heading. */
export function readRubocop(line: string, log: Log, inspected: string | undefined): Match | undefined {
  const offence = OFFENCE.exec(line)?.groups ?? (inspected ? ROW.exec(line)?.groups : undefined);
  if (!offence) return undefined;
  const { status, code, message = '' } = TEXT.exec(offence.text ?? '')?.groups ?? {};
  const place = placeOf({ file: inspected, ...offence });
  const marks = /^\s*\^+$/.test(log.line(2) ?? '') ? underline(log.line(2) ?? '') : undefined;
  const source = marks && log.line(1);
  const finding: Finding = {
    ...place,
    // An offence of several lines is quoted up to an ellipsis.
    source: source?.endsWith(' ...') ? undefined : source,
    endColumn: marks && Number(offence.column) + marks.endColumn - marks.column,
    severity: SEVERITIES[offence.level ?? ''] ?? 'notice',
    message,
    code,
  };
  return { lines: marks ? 3 : 1, findings: status === 'Corrected' ? [] : [finding] };
}
