import { expect, test } from '@jest/globals';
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
