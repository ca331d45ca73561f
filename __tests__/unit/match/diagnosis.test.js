import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { prepareDiagnosis } from '../../../src/diagnose/diagnoser.js';
import { Collection } from '../../../src/problem/collection.js';
import { deduplicate } from '../../../src/problem/duplicates/deduplicate.js';
import { folderWith, lines, numbered } from '../../support/project.js';
import { holds } from '../../support/property.js';

async function diagnosisOf(text, { root }, folder, failed = true) {
  const problems = new Collection();
  const options = { matchers: [], patterns: [], resultFiles: ['none'] };
  const open = await prepareDiagnosis(options, { root, start: root, problems, warn: () => {} });
  const diagnoser = await open({ index: 0, cwd: `${root}/${folder}` });
  diagnoser.write(text);
  return { ...diagnoser.end(failed), problems: problems.list(), omitted: problems.omitted };
}

test('the text of a failed step is diagnosed in its folder', async () => {
  const project = folderWith({ 'a.c': numbered(9), 'lib/a.c': numbered(9) });
  const { problems } = await diagnosisOf('a.c:3:1: error: broken', project, 'lib');
  expect(problems).toMatchObject([{ file: 'lib/a.c', line: 3 }]);
});

test('with no sources it still has its problems, or else a cause', async () => {
  const empty = folderWith({});
  const compiled = await diagnosisOf(lines('a.c:3:1: error: broken'), empty, 'lib');
  expect(compiled.problems).toMatchObject([{ file: null, rawFile: 'a.c', line: 3 }]);
  const full = await diagnosisOf(lines('copying', 'cp: a.o: No space left on device'), empty, 'lib');
  expect(full.suspects[0].line).toBe('cp: a.o: No space left on device');
});

const problem = (fields) => ({
  file: 'a.c',
  line: 1,
  column: null,
  code: null,
  command: 0,
  count: 1,
  notes: [],
  ...fields,
});

test('past the limit, errors stay and the rest is counted, as the ending of the command grades it', () => {
  const command = new Collection();
  const many = (count, severity, ifPassed) =>
    Array.from({ length: count }, (_, n) => ({ problem: problem({ severity, line: n, message: 'm' }), ifPassed }));
  command.addEntries(many(10, 'warning'));
  command.addEntries(many(50_003, 'error', 'notice'));
  expect(command.list().filter(({ severity }) => severity === 'error')).toHaveLength(50_000);
  const [failed, passed] = [new Collection(), new Collection()];
  failed.addOmitted(command, true);
  passed.addOmitted(command, false);
  expect(failed.omitted).toEqual({ error: 3, warning: 10, notice: 0 });
  expect(passed.omitted).toEqual({ error: 0, warning: 10, notice: 3 });
});

const entry = fc
  .record({
    source: fc.constantFrom('built-in', 'workflow-command', 'result-file', 'any'),
    line: fc.integer({ min: 1, max: 2 }),
    severity: fc.constantFrom('error', 'warning'),
    message: fc.constantFrom('adds', 'adds twice', 'other words'),
  })
  .map(({ source, ...fields }) => ({ source, problem: problem({ ...fields, matcher: source }) }));

test('deduplication changes none of the entries that it is given, and leaves a problem on each line that had one', () =>
  holds(300, fc.array(entry, { maxLength: 12 }), (entries) => {
    const before = structuredClone(entries);
    const linesOf = (list) => new Set(list.map(({ problem: { line } }) => line));
    expect(linesOf(deduplicate(entries))).toEqual(linesOf(entries));
    expect(entries).toEqual(before);
  }));
