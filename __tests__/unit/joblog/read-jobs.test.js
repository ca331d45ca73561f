import { expect, test } from '@jest/globals';
import { withAnnotations } from '../../../src/joblog/annotations.js';
import { jobsOfRun } from '../../../src/joblog/read-jobs.js';
import { action, CHECKOUT, jobLog, script } from '../../support/job-logs.js';

async function read(...jobs) {
  const [found, warnings] = [[], []];
  const given = jobs.map(({ text, chunks = [Buffer.from(text ?? '')], ...job }) => ({
    ...{ name: 'test', status: 'failed', known: {}, log: async () => chunks },
    ...job,
  }));
  for await (const job of jobsOfRun(given, { warn: (message) => warnings.push(message) })) found.push(job);
  return { jobs: found, steps: found[0].failed, warnings };
}

/** The API's word on the step that runs from the first line with one text to the last with another. */
function blaming(text, first, last) {
  const lines = text.split('\n');
  const secondOf = (line) => Date.parse(`${line.slice(0, 19)}Z`);
  const start = secondOf(lines.find((line) => line.includes(first)));
  const end = secondOf(lines.findLast((line) => line.includes(last)));
  return { text, known: { step: 'Blamed', start, end } };
}

test("the API's times tell the failed step from one with continue-on-error, and from one that always runs", async () => {
  const steps = ['lint', 'test', 'docs'].map((name, index) => script(`make ${name}`, [`${name} broke`], index + 1));
  const { steps: failed } = await read(blaming(jobLog('test', CHECKOUT, ...steps), 'Run make test', 'exit code 2'));
  expect(failed).toMatchObject([{ name: 'Blamed', output: ['test broke'] }, { name: 'make docs' }]);
});

test('a step that only passes on a failure keeps the step that had it', async () => {
  const text = jobLog('test', CHECKOUT, script('make', ['it broke'], 2), script('exit 1', [], 1));
  const { steps } = await read(blaming(text, 'Run exit 1', 'exit code 1'));
  expect(steps).toMatchObject([{ script: 'exit 1' }, { output: ['it broke'] }]);
});

test("a job that compares other jobs' results follows them, though it has a checkout", async () => {
  const failing = (text) => ({ text: jobLog('check', CHECKOUT, script(text, [], 1)) });
  const { jobs } = await read(failing('test "failure" = success'), failing('test -f NEWS'));
  expect(jobs.map(({ followsOthers }) => followsOthers)).toEqual([true, false]);
});

test('with no times, the name that the runner gave it tells the failed step', async () => {
  const text = jobLog('test', CHECKOUT, script('make test', ['it broke'], 1), script('make docs', ['no theme'], 2));
  const { steps } = await read({ text, known: { step: 'Run make test' } });
  expect(steps.map(({ name }) => name)).toEqual(['make test', 'make docs']);
});

test('a script that prints the whole header of a step keeps its output', async () => {
  const text = jobLog('test', CHECKOUT, script('make', ['it broke', ...script('inner', ['more'], 9), 'end'], 2));
  const { steps } = await read(blaming(text, 'Run make', 'exit code 2'));
  expect(steps).toMatchObject([{ script: 'make', exitCode: 2, output: expect.arrayContaining(['it broke', 'end']) }]);
});

test('of a composite action, the inner step that failed is read', async () => {
  const inner = [...script('npm ci', ['added 1 package']), ...script('npm test', ['it broke'], 1)];
  const text = jobLog('test', CHECKOUT, action('./.github/actions/build', inner));
  const { steps } = await read(blaming(text, 'Run ./.github', 'exit code 1'));
  expect(steps).toMatchObject([{ script: 'npm test', output: ['it broke'] }]);
});

test('a step that the API blames has failed, even if the log does not say so', async () => {
  const text = jobLog('test', CHECKOUT, action('docker://alpine', ['it broke']), script('date', ['Monday']));
  const { steps } = await read(blaming(text, 'Run docker', 'it broke'));
  expect(steps).toMatchObject([{ status: 'failed', output: ['it broke'] }]);
});

test('a job with no log is named, and its annotations stand for its output', async () => {
  const annotations = [{ file: '.github', line: null, severity: 'error', message: 'The runner was lost' }];
  const { steps, warnings } = await read(
    { log: async () => 'its log has expired', annotations },
    { name: 'b', text: '<html>' },
  );
  expect(steps[0].output).toEqual(['error: The runner was lost']);
  expect(warnings).toEqual([
    'the job test could not be read: its log has expired',
    expect.stringMatching(/^the job b could not be read: its log is a web page/),
  ]);
});

test('within one second, the name tells the failed step, and which header it printed', async () => {
  const steps = [script('lint', ['untidy'], 1), script('make', ['it broke', ...script('inner', ['more'])], 2)];
  const text = jobLog('test', ...steps, script('docs', ['no theme'], 3)).replace(/T14:\d\d:\d\d/g, 'T14:00:00');
  const { known } = blaming(text, 'Run make', 'exit code 2');
  const withoutLint = text.replace(/^.*exit code 1\.\n/m, '');
  const { steps: failed } = await read({ text: withoutLint, known: { ...known, step: 'Run make' } });
  expect(failed).toMatchObject([
    { script: 'make', output: expect.arrayContaining(['it broke', 'more']) },
    { script: 'docs' },
  ]);
  expect((await read({ text, known: { ...known, step: 'Run lint' } })).steps[0].script).toBe('lint');
});

test("the commit is that of the run's repository, though another was checked out first", async () => {
  const checkout = (repository, digit) =>
    action('actions/checkout@v4', [`  repository: ${repository}`, '[command]git log -1 --format=%H', digit.repeat(40)]);
  const text = jobLog('test', checkout('acme/tools', '1'), checkout('Acme/Widget', '2'), script('make', [], 1));
  const { jobs } = await read({ text, known: { repository: 'acme/widget' } });
  expect(jobs[0].commit).toBe('2'.repeat(40));
});

test('of a longer log the last 64 MiB are read, and that is said', async () => {
  const megabyte = Buffer.from(`${'x'.repeat(1024 * 1024 - 1)}\n`);
  const chunks = [
    Buffer.from('first\n'),
    ...Array(64).fill(megabyte),
    Buffer.from('last\n##[error]Process completed with exit code 3.\n'),
  ];
  const { steps, warnings } = await read({ chunks });
  expect([steps[0].exitCode, steps[0].output.length, steps[0].output.at(-1)]).toEqual([3, 64, 'last']);
  expect(warnings).toEqual(['only the last 64 MiB of the log of test were read']);
});

test("an annotation gives its line the place back, and one of another step's is not used", () => {
  const at = (message) => ({ file: 'a,b.js', line: 3, severity: 'error', message });
  expect(withAnnotations(['Error: 5% too slow', 'done'], [at('5% too slow'), at('elsewhere')])).toEqual([
    '::error file=a%2Cb.js,line=3,col=::5%25 too slow',
    'done',
  ]);
});
