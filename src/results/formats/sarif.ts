import type { Remark } from '../../match/matcher.js';
import type { RangeChange } from '../../match/proposal.js';
import { severityOf } from '../../match/reading/fields.js';
import type { JsonFormat, ResultFinding } from '../format.js';
import type { Json } from '../syntax/json.js';
import { mayBeUnsafe } from './safe-fixes.js';
import { SarifRun } from './sarif-run.js';

const MOST_NOTES = 20;

function isOpen(result: Json): boolean {
  const statuses = result.get('suppressions').items.map((one) => one.get('status').text ?? 'accepted');
  const isSuppressed = statuses.length > 0 && statuses.every((status) => status === 'accepted');
  const isFinding = !['pass', 'notApplicable'].includes(result.get('kind').text ?? 'fail');
  return isFinding && !isSuppressed && result.get('baselineState').text !== 'absent';
}

/** Undefined for a fix that is given in offsets or in binary, even in part. */
function changesOf(fix: Json, run: SarifRun, own: string | undefined): RangeChange[] | undefined {
  const changes: RangeChange[] = [];
  for (const change of fix.get('artifactChanges').items) {
    const paths = run.pathsOf(change.get('artifactLocation'));
    for (const replacement of change.get('replacements').items) {
      const region = replacement.get('deletedRegion');
      const line = region.get('startLine').number;
      if (!line || replacement.get('insertedContent', 'binary').exists) return undefined;
      changes.push({
        file: paths.find((path) => path === own) ?? paths[0],
        line,
        column: region.get('startColumn').number ?? 1,
        endLine: region.get('endLine').number ?? line,
        endColumn: region.get('endColumn').number,
        unit: run.unit,
        text: replacement.get('insertedContent', 'text').text ?? '',
      });
    }
  }
  return changes;
}

function notesOf(result: Json, run: SarifRun): Remark[] {
  const steps = result.get('codeFlows', 0, 'threadFlows', 0, 'locations').items.map((step) => step.get('location'));
  const locations = [...result.get('locations').items.slice(1), ...result.get('relatedLocations').items, ...steps];
  const fixes = result.get('fixes').items;
  const rivals = fixes.length > 1 ? fixes.flatMap((fix) => run.textOf(fix.get('description')) ?? []) : [];
  return [
    ...locations
      .slice(0, MOST_NOTES)
      .map((location) => ({ ...run.placeIn(location), message: run.textOf(location.get('message')) ?? 'see also' })),
    ...rivals.map((text) => ({ message: `possible fix: ${text}` })),
  ];
}

/** A region may give its start as an offset alone. -1 stands for none. */
function offsetIn(region: Json): ResultFinding['offset'] {
  const [characters = -1, bytes = -1] = [region.get('charOffset').number, region.get('byteOffset').number];
  if (region.get('startLine').exists) return undefined;
  if (characters >= 0) return { count: characters, unit: 'character' };
  return bytes >= 0 ? { count: bytes, unit: 'byte' } : undefined;
}

function findingOf(result: Json, run: SarifRun): ResultFinding {
  const { id, rule } = run.ruleOf(result);
  const place = run.placeIn(result.get('locations', 0));
  const [fix, rival] = result.get('fixes').items;
  return {
    ...place,
    offset: offsetIn(result.get('locations', 0, 'physicalLocation', 'region')),
    severity: severityOf(run.levelOf(result) ?? (result.get('kind').text === 'informational' ? 'note' : 'warning')),
    message: run.textOf(result.get('message'), rule) ?? rule.get('shortDescription', 'text').text ?? id ?? '',
    code: id,
    ruleUrl: rule.get('helpUri').text,
    notes: notesOf(result, run),
    proposal: fix && !rival && !mayBeUnsafe(run.tool, id, place.file) ? changesOf(fix, run, place.file) : undefined,
  };
}

/** Without the tool's own errors, such as a file that it could not parse, a broken analysis would look clean. */
function findingsOfRun(json: Json): ResultFinding[] {
  const run = new SarifRun(json);
  const failed = json.get('invocations').items.filter((invocation) => invocation.get('executionSuccessful').isFalse);
  const errors = failed
    .flatMap((invocation) => [
      ...invocation.get('toolConfigurationNotifications').items,
      ...invocation.get('toolExecutionNotifications').items,
    ])
    .filter((notification) => notification.get('level').text === 'error');
  const results = [...errors, ...json.get('results').items];
  if (failed.length > 0 && results.length === 0) {
    return [{ severity: 'error', message: `${run.tool ?? 'the tool'} did not finish its analysis` }];
  }
  return results.filter(isOpen).map((result) => findingOf(result, run));
}

export const sarif: JsonFormat = {
  name: 'sarif',
  recognises: (document) => document.get('runs').exists,
  findings: (document) => document.get('runs').items.flatMap(findingsOfRun),
};
