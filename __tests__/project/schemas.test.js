import { describe, expect, test } from '@jest/globals';
import Ajv from 'ajv';
import fc from 'fast-check';
import { parse } from 'yaml';
import { ATOM_BUILD_KEYS, readAtomBuild } from '../../src/config/atom-build.js';
import { Field } from '../../src/config/syntax/field.js';
import { STATUSES } from '../../src/process/command-result.js';
import { OUTCOMES } from '../../src/report/report.js';
import { readText } from '../support/documents.js';
import { folderWith, lines, numbered, repositoryWith } from '../support/project.js';
import { holds } from '../support/property.js';
import { runAction } from '../support/runner.js';

const compile = (schema) => new Ajv({ allowUnionTypes: true }).compile(schema);

describe('the schema of .atom-build', () => {
  const schema = JSON.parse(readText('schemas/atom-build.schema.json'));
  const isValid = compile(schema);
  const keys = ATOM_BUILD_KEYS.filter((key) => !['functionMatch', 'preBuild', 'postBuild'].includes(key));

  function readsInSilence(value) {
    let silent = true;
    try {
      readAtomBuild(Field.topOf({ file: 'f', value, lineOf: () => 1 }), { folder: '.', warn: () => (silent = false) });
    } catch {
      return false;
    }
    return silent;
  }

  test('has the keys that the reader knows, but for those of scripts', () => {
    expect(Object.keys(schema.properties).sort()).toEqual(['$schema', ...keys].sort());
  });

  test('accepts the example', () => {
    expect(isValid(parse(readText('examples/atom-build/.atom-build.yml')))).toBe(true);
  });

  test('accepts just what the reader takes without a word', () => {
    // A schema cannot know the system's signals, so all texts here are names of signals or clearly not.
    const values = fc.constantFrom(
      'HUP',
      'true,',
      'a b',
      3,
      null,
      ['INT'],
      [['x']],
      { A: 1 },
      { A: [] },
      { t: { cmd: 'x' } },
    );
    const key = fc.constantFrom(...keys.filter((one) => !['cmd', 'exec'].includes(one)), 'unknown');
    return holds(600, key, values, fc.boolean(), (name, value, inTarget) => {
      const target = { cmd: 'make', [name]: value };
      const config = inTarget ? { targets: { t: target } } : target;
      expect(isValid(config)).toBe(readsInSilence(config));
    });
  });

  test.each([{}, { targets: {} }, { targets: { t: {} } }, { cmd: ' ' }, { cmd: [] }])(
    'refuses %j, as the reader does',
    (config) => {
      expect([isValid(config), readsInSilence(config)]).toEqual([false, false]);
    },
  );
});

describe('the schema of the report', () => {
  const text = readText('schemas/report.schema.json');
  const { properties, definitions } = JSON.parse(text);
  // Readers must allow new fields, but here each must be described.
  const isValid = compile(
    JSON.parse(text, (_, value) => (value?.properties ? { ...value, additionalProperties: false } : value)),
  );

  test('has the outcomes and statuses of the code', () => {
    expect([definitions.outcome.enum, definitions.command.properties.status.enum]).toEqual([OUTCOMES, STATUSES]);
  });

  test('describes the fields of real reports, and no others', async () => {
    const output = lines(
      'a.c:1:1: error: x [-Wx]',
      'a.c:2:1: note: y',
      'gone.c:1:1: warning: z',
      'gone.c:2:1: note: y',
    );
    const commands = [
      { action: 'each', command: 'cat out; exit 1 # {filePath}', errorMessage: 'said', unknown: 1 },
      { action: 'killed', command: 'kill -9 $$' },
      { action: 'other', command: 'true' },
    ];
    const project = repositoryWith({ 'process-palette.json': { commands }, out: output });
    const sha = project.commit({ 'a.c': numbered(3) });
    const inputs = { select: 'each, killed', files: '*.c', 'keep-going': true };
    const { report } = await runAction({ ...project, sha }, inputs, { event: ['push', { before: project.sha }] });
    const merged = await runAction(
      { ...folderWith({ 'leg.json': report }), sha },
      { mode: 'merge', reports: 'leg.json' },
    );
    const refused = await runAction(folderWith({ '.upbuild': '@retmap=x\n' }));
    const unrecognised = await runAction(folderWith());
    const drifted = await runAction({ ...project, sha }, { run: 'echo more >> a.c; git diff --exit-code' });
    const unplaced = await runAction(project, {
      run: 'echo "fatal: no such remote"; exit 1',
    });
    const rules = [{ id: 'x', helpUri: 'https://rules.example/x' }];
    project.write({
      'tests.xml': '<testsuite><testcase name="t"><failure/><system-out>said</system-out></testcase></testsuite>',
      'lint.sarif': {
        version: '2.1.0',
        runs: [{ tool: { driver: { name: 'lint', rules } }, results: [{ ruleId: 'x', message: { text: 'x' } }] }],
      },
    });
    const tested = await runAction(project, { run: 'cp tests.xml junit.xml', 'result-files': 'junit.xml\nlint.sarif' });

    project.write({ 'base.json': report });
    const compared = await runAction(project, { run: 'cat out', baseline: 'base.json', 'ignore-paths': 'gone.c' });
    const survived = await runAction(project, {
      run: 'echo "a.c:1:1: error: no"; echo "Retrying"; seq 80; echo "write error: No space left on device"; exit 1',
      filter: 'new',
    });

    const gate = { run: 'echo a.c:2: Failure; echo; echo gone.c:1:1: warning: z', filter: 'new' };
    const leg = await runAction({ ...project, sha }, gate, {
      event: ['push', { before: project.sha }],
      leg: { matrix: { gcc: 14 }, total: 2 },
    });

    const others = [leg, merged, refused, unrecognised, drifted, unplaced, tested, compared, survived];
    others.push(await runAction(project, { mode: 'explain', 'log-file': 'out' }));
    const hung = 'echo a.c:2:one:FAIL; echo a.c:2:two:FAIL\nsleep 60';
    others.push(await runAction(project, { run: hung, timeout: '1s' }));
    others.push(await runAction(project, { run: 'echo FAILED a.py::t; echo 1 failed in 1s' }));
    const reports = [report, ...others.map((result) => result.report)];
    for (const one of reports) expect(isValid(one) || isValid.errors).toBe(true);
    const keysOf = (objects) => [...new Set(objects.flatMap(Object.keys))].sort();
    expect(keysOf(reports)).toEqual(keysOf([properties]));
    expect(keysOf(reports.flatMap((one) => one.commands))).toEqual(keysOf([definitions.command.properties]));
    expect(keysOf(reports.flatMap((one) => one.problems))).toEqual(keysOf([definitions.problem.properties]));
  });
});
