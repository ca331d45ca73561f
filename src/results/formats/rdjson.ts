import type { Place } from '../../match/matcher.js';
import type { RangeChange } from '../../match/proposal.js';
import { severityOf } from '../../match/reading/fields.js';
import type { JsonFormat, ResultFinding } from '../format.js';
import type { Json } from '../syntax/json.js';
import { mayBeUnsafe } from './safe-fixes.js';

/** Protocol Buffers may write a severity as its number. */
const SEVERITY_NAMES = [undefined, 'ERROR', 'WARNING', 'INFO'];

function severityName(holder: Json): string | undefined {
  const { text, number } = holder.get('severity');
  return text === 'UNKNOWN_SEVERITY' ? undefined : (text ?? SEVERITY_NAMES[number ?? 0]);
}

function placeIn(location: Json): Place {
  const range = location.get('range');
  const afterEnd = range.get('end', 'column').number;
  return {
    file: location.get('path').text,
    line: range.get('start', 'line').number,
    column: range.get('start', 'column').number,
    endLine: range.get('end', 'line').number,
    endColumn: afterEnd && afterEnd - 1,
  };
}

function changeOf(suggestion: Json, unit: RangeChange['unit']): RangeChange {
  const { line = 0, column, endLine, endColumn } = placeIn(suggestion);
  const text = suggestion.get('text').text ?? '';
  const lastLine = endLine || line;
  // With no columns a range is whole lines. With no end it is a point.
  if (!column && !suggestion.get('range', 'end', 'column').number) {
    return { line, column: 1, endLine: lastLine + 1, endColumn: 1, unit, text: text.replace(/[^\n]$/, '$&\n') };
  }
  const afterEnd = endLine ? (endColumn ?? 0) + 1 : column;
  return { line, column: column || 1, endLine: lastLine, endColumn: afterEnd, unit, text };
}

function findingOf(diagnostic: Json, document: Json): ResultFinding {
  const source = diagnostic.get('source', 'name').text ?? document.get('source', 'name').text;
  // The format counts bytes, but Ruff writes characters.
  const unit = source === 'ruff' ? 'codePoint' : 'byte';
  const proposal = diagnostic.get('suggestions').items.map((suggestion) => changeOf(suggestion, unit));
  const related = [...diagnostic.get('related_locations').items, ...diagnostic.get('relatedLocations').items];
  const [place, code] = [placeIn(diagnostic.get('location')), diagnostic.get('code', 'value').text];
  return {
    ...place,
    severity: severityOf(severityName(diagnostic) ?? severityName(document) ?? 'ERROR'),
    message: diagnostic.get('message').text ?? '',
    code,
    ruleUrl: diagnostic.get('code', 'url').text,
    notes: related.map((one) => ({ ...placeIn(one.get('location')), message: one.get('message').text ?? 'see also' })),
    proposal: proposal.length > 0 && !mayBeUnsafe(source, code, place.file) ? proposal : undefined,
  };
}

const isDiagnostic = (document: Json): boolean => document.get('message').exists && document.get('location').exists;

/** reviewdog's format: a list of diagnostics or, as rdjsonl, one on each line. */
export const rdjson: JsonFormat = {
  name: 'rdjson',
  recognises: (document) =>
    isDiagnostic(document) || document.get('diagnostics').exists || document.get('source', 'name').exists,
  findings(document) {
    const isAlone = document.get('message').exists || document.get('location').exists;
    const diagnostics = isAlone ? [document] : document.get('diagnostics').items;
    return diagnostics.map((diagnostic) => findingOf(diagnostic, document));
  },
};
