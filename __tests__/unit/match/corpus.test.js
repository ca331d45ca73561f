import { expect, test } from '@jest/globals';
import { formsOf } from '../../../src/match/scan/built-in.js';
import { BUILT_IN } from '../../../src/match/tools/index.js';
import { loadCases } from '../../corpus/cases.js';
import { matchLog } from '../../corpus/match-log.js';
import { score } from '../../corpus/score.js';

const cases = loadCases();

test.each([...new Set(cases.map(({ tool }) => tool))])(
  'every problem in the logs of %s is found, and no other',
  (tool) => {
    for (const result of cases.filter((sample) => sample.tool === tool).flatMap((sample) => score(sample, matchLog))) {
      expect(result).toMatchObject({ log: result.log, missed: [], wrong: [], extra: [] });
    }
  },
);

test.each(BUILT_IN)('the cues of $name have no flags or captures', (matcher) => {
  for (const cue of formsOf(matcher).flatMap(({ cues }) => Object.values(cues))) {
    expect(cue.flags).toBe('');
    expect(new RegExp(`${cue.source}|`).exec('')).toHaveLength(1);
  }
});
