import type { Log, Match, Reader } from '../../matcher.js';
import { findingOf, underline } from '../../reading/fields.js';

// a.rb:3:7: C: text
const OFFENCE = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+):(?<column>\d+): (?<severity>[CRWEFI]): (?<text>.+)$/;
// C:  3:  7: text, below == a.rb == in the simple format
const ROW = /^(?<severity>[CRWEFI]): *(?<line>\d+): *(?<column>\d+): (?<text>.+)$/;
const HEADING = /^== (?<file>.+) ==$/;
// [Correctable] Style/Name: message
const TEXT = /^(?:\[(?<status>Correctable|Corrected|Todo)\] )?(?:(?<code>[A-Z]\w*(?:\/\w+)+): )?(?<message>.*)$/;

/** `inspected` is the file of the latest heading. */
function readOffence(line: string, log: Log, inspected: string | undefined): Match | undefined {
  const offence = OFFENCE.exec(line)?.groups ?? (inspected ? ROW.exec(line)?.groups : undefined);
  if (!offence) return undefined;
  const text = TEXT.exec(offence.text ?? '')?.groups;
  const marks = /^\s*\^+$/.test(log.line(2) ?? '') ? underline(log.line(2) ?? '') : undefined;
  const source = marks && log.line(1);
  const finding = findingOf({ file: inspected, ...offence, ...text });
  // An offence of several lines is quoted up to an ellipsis.
  finding.source = source?.endsWith(' ...') ? undefined : source;
  finding.endColumn = marks && Number(offence.column) + marks.endColumn - marks.column;
  return { lines: marks ? 3 : 1, findings: text?.status === 'Corrected' ? [] : [finding] };
}

export function rubocopReader(): Reader {
  let inspected: string | undefined;
  return (line, log) => {
    inspected = HEADING.exec(line)?.groups?.file ?? inspected;
    return readOffence(line, log, inspected);
  };
}
