import type { Finding, Remark } from '../../match/matcher.js';
import type { RangeChange } from '../../match/proposal.js';
import { severityOf } from '../../match/reading/fields.js';
import type { JsonFormat } from '../format.js';
import type { Json } from '../syntax/json.js';
import { SarifRun } from './sarif-run.js';

const MOST_NOTES = 20;

function isOpen(result: Json): boolean {
  const statuses = result.get('suppressions').items.map((one) => one.get('status').text ?? 'accepted');
  const isSuppressed = statuses.length > 0 && statuses.every((status) => status === 'accepted');
  return (
    (result.get('kind').text ?? 'fail') === 'fail' && !isSuppressed && result.get('baselineState').text !== 'absent'
  );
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

function findingOf(result: Json, run: SarifRun): Finding {
  const { id, rule } = run.ruleOf(result);
  const place = run.placeIn(result.get('locations', 0));
  const [fix, rival] = result.get('fixes').items;
  return {
    ...place,
    severity: severityOf(result.get('level').text ?? rule.get('defaultConfiguration', 'level').text ?? 'warning'),
    message: run.textOf(result.get('message'), rule) ?? rule.get('shortDescription', 'text').text ?? id ?? '',
    code: id,
    notes: notesOf(result, run),
    proposal: fix && !rival ? changesOf(fix, run, place.file) : undefined,
  };
}

/** The tool's own errors, such as a file that it could not parse. Without them a broken analysis would look clean. */
function troublesOf(document: Json): Json[] {
  return document
    .get('invocations')
    .items.filter((invocation) => invocation.get('executionSuccessful').isFalse)
    .flatMap((invocation) => [
      ...invocation.get('toolConfigurationNotifications').items,
      ...invocation.get('toolExecutionNotifications').items,
    ])
    .filter((notification) => notification.get('level').text === 'error');
}

export const sarif: JsonFormat = {
  name: 'sarif',
  recognises: (document) => document.get('runs').exists,
  *findings(document) {
    for (const one of document.get('runs').items) {
      const run = new SarifRun(one);
      for (const result of [...troublesOf(one), ...one.get('results').items]) {
        if (isOpen(result)) yield findingOf(result, run);
      }
    }
  },
};
