import { severityOf } from '../../match/reading/fields.js';
import type { JsonFormat, ResultFinding } from '../format.js';
import type { Json } from '../syntax/json.js';
import { decodedUri, regionOf } from './sarif-run.js';

function findingOf(result: Json, run: Json): ResultFinding {
  const code = result.get('ruleId').text;
  const rule = run.get('rules', result.get('ruleKey').text ?? code ?? '');
  const location = result.get('locations', 0);
  const place = location.get(location.get('resultFile').exists ? 'resultFile' : 'analysisTarget');
  return {
    file: decodedUri(place.get('uri').text ?? ''),
    ...regionOf(place.get('region')),
    severity: severityOf(result.get('level').text ?? rule.get('defaultLevel').text ?? 'warning'),
    message: result.get('message').text ?? rule.get('shortDescription').text ?? code ?? '',
    code,
    ruleUrl: rule.get('helpUri').text,
  };
}

const isOpen = (result: Json): boolean =>
  result.get('suppressionStates').items.length === 0 &&
  !/^(?:pass|notApplicable)$/.test(result.get('level').text ?? '');

/** SARIF 1.0, which the C# compiler writes unless it is asked for a later version. */
export const sarif1: JsonFormat = {
  name: 'sarif',
  recognises: (document) => document.get('runs').exists && /^1\./.test(document.get('version').text ?? ''),
  findings: (document) =>
    document.get('runs').items.flatMap((run) =>
      run
        .get('results')
        .items.filter(isOpen)
        .map((result) => findingOf(result, run)),
    ),
};
