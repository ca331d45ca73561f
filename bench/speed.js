// Measures the built bundles beside their baselines: npm run bench. Exits with 1 if a limit is missed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ciLog } from './ci-log.js';
import { compilerLog, distinctWarnings, SOURCE, sourceFiles } from './logs.js';
import { junitFile } from './results.js';

const ACTION = fileURLToPath(new URL('../dist/action/index.js', import.meta.url));
const CLI = fileURLToPath(new URL('../dist/cli/index.js', import.meta.url));
const root = mkdtempSync(join(tmpdir(), 'upbuild-bench-'));
const at = (...names) => join(root, ...names);

// Loaded into a process, it records that process's peak memory.
writeFileSync(
  at('peak.cjs'),
  `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(at('peak'))}, String(process.resourceUsage().maxRSS)))`,
);

/** Runs Node with its output going to a pipe that we empty, as the runner does. Returns the seconds taken. */
async function node(args, { cwd = root, env, exit = 0 } = {}) {
  const began = performance.now();
  const child = spawn(process.execPath, args, {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  child.stdout.resume();
  const [code] = await once(child, 'close');
  if (code !== exit) throw new Error(`node ${args.join(' ')} exited with ${code}`);
  return (performance.now() - began) / 1000;
}

const MEASURING_MEMORY = ['--require', at('peak.cjs')];
const peakMegabytes = () => (Number(readFileSync(at('peak'), 'utf8')) * 1024) / 1e6;

const countOf = (output) =>
  Number(new RegExp(`^${output}<<.*\n(\\d+)`, 'm').exec(readFileSync(at('outputs'), 'utf8'))[1]);

/** `count` is how many it must find: a run that is quick because it is wrong does not count. */
async function action(inputs, count, { workspace = root, flags = [], counted = 'warnings', exit } = {}) {
  for (const file of ['outputs', 'summary']) writeFileSync(at(file), '');
  const env = {
    ...Object.fromEntries(Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    GITHUB_API_URL: 'http://127.0.0.1:9',
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: at('outputs'),
    GITHUB_STEP_SUMMARY: at('summary'),
    RUNNER_TEMP: root,
  };
  const seconds = await node([...flags, ACTION], { env, exit });
  const found = countOf(counted);
  if (count !== undefined && found !== count) throw new Error(`${found} ${counted} were found, not ${count}`);
  return seconds;
}

/** The best time of each, taken in turns so that all meet the same conditions. */
async function bestOf(rounds, ...works) {
  const best = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) best[index] = Math.min(best[index], await work());
  }
  return best;
}

function report(name, detail, value, unit, limit) {
  if (value > limit) process.exitCode = 1;
  console.log(
    `${name.padEnd(34)}${`${value.toFixed(2)}${unit}`.padStart(10)}  ${value > limit ? 'OVER' : 'limit'} ${limit}${unit}`.padEnd(
      60,
    ),
    detail,
  );
}

const against = (seconds, baseline) => `${seconds.toFixed(3)} s against ${baseline.toFixed(3)} s`;

const piped = (run) =>
  node([
    '-e',
    `require('child_process').spawn('bash', ['-c', '${run}'], { stdio: ['ignore', 'pipe', 'inherit'] }).stdout.pipe(process.stdout)`,
  ]);

async function largeLogs() {
  const { text, warnings } = compilerLog(100 * 2 ** 20);
  writeFileSync(at('build.log'), text);
  const run = 'cat build.log';
  const pattern = String.raw`(?<file>[\w./]+):(?<line>\d+):(?<col>\d+): warning: (?<message>.+)`;
  const [baseline, builtIn, withPattern] = await bestOf(
    9,
    () => piped(run),
    () => action({ run }, warnings),
    () => action({ run, 'warning-match': pattern }, warnings),
  );
  report('100 MiB, built-in matchers', against(builtIn, baseline), builtIn / baseline, 'x', 4);
  report('100 MiB, and a user pattern', against(withPattern, baseline), withPattern / baseline, 'x', 8);

  const gibibyte = `for n in $(seq 10); do ${run}; done; head -c ${24 * 2 ** 20} build.log | sed '$d'`;
  const seconds = await action({ run: gibibyte }, warnings, { flags: MEASURING_MEMORY });
  report('1 GiB, peak memory', '', peakMegabytes(), ' MB', 200);
  report('1 GiB, time a byte over 100 MiB', against(seconds, builtIn), seconds / 10.24 / builtIn, 'x', 1.5);
}

async function failingJob() {
  const repeated = (streams, bytes) => {
    const round = ciLog(streams);
    writeFileSync(at('ci.log'), round);
    return `cat${' ci.log'.repeat(Math.ceil(bytes / round.length))}; exit 1`;
  };
  const failing = { counted: 'errors', exit: 1 };
  const run = repeated(4, 100e6);
  const first = await action({ run: 'cat ci.log; exit 1' }, undefined, failing);
  const errors = countOf('errors');
  const [baseline, seconds] = await bestOf(
    3,
    () => piped(run),
    () => action({ run }, undefined, failing),
  );
  if (countOf('errors') < errors) throw new Error(`fewer errors were found than the ${errors} of one round`);
  const detail = `${against(seconds, baseline)}; one round alone takes ${first.toFixed(3)} s`;
  report('100 MB like a CI job, failing', detail, seconds / baseline, 'x', 5);
  await action({ run: repeated(256, 2 ** 30) }, undefined, { ...failing, flags: MEASURING_MEMORY });
  report('1 GiB in 256 streams, peak memory', '', peakMegabytes(), ' MB', 200);
}

async function startUp() {
  mkdirSync(at('tiny'));
  writeFileSync(at('tiny', '.upbuild'), 'true\n');
  const [baseline, cli] = await bestOf(
    30,
    () => node(['-e', '0']),
    () => node([CLI], { cwd: at('tiny') }),
  );
  report('CLI running `true`', against(cli, baseline), cli / baseline, 'x', 2);
}

async function manyProblems() {
  for (const count of [50_000, 500_000]) writeFileSync(at(`${count}.log`), distinctWarnings(count));
  const [few, many] = await bestOf(
    3,
    ...[50_000, 500_000].map((count) => () => action({ run: `cat ${count}.log` }, count)),
  );
  report('500,000 warnings, each over 50,000', against(many, few), many / 10 / few, 'x', 1.5);
  await action({ run: 'cat 500000.log' }, 500_000, { flags: MEASURING_MEMORY });
  report('50,000 of them kept, peak memory', '', peakMegabytes(), ' MB', 200);
}

async function largeBaseline() {
  const flags = ['--ub-log-file=50000.log', '--ub-report-file=report.json'];
  await node([CLI, flags[0], '--ub-report-file=base.json']);
  const [alone, compared] = await bestOf(
    5,
    () => node([CLI, ...flags]),
    () => node([CLI, ...flags, '--ub-baseline=base.json']),
  );
  const { baseline, problems } = JSON.parse(readFileSync(at('report.json'), 'utf8'));
  if (problems.length !== 50_000 || baseline.new + baseline.fixed > 0) throw new Error('the baseline did not match');
  report('50,000 against a baseline of 50,000', against(compared, alone), compared - alone, ' s', 1);
}

async function manyTests() {
  writeFileSync(at('cases'), junitFile(200_000));
  const run = () => action({ run: 'cp cases junit.xml' }, 2000, { flags: MEASURING_MEMORY, counted: 'errors' });
  const [seconds] = await bestOf(3, run);
  report('200,000 test cases', '', seconds, ' s', 5);
  report('200,000 test cases, peak memory', '', peakMegabytes(), ' MB', 200);
}

async function manyFiles() {
  const workspace = at('many');
  for (let n = 0; n < 100_000; n++) {
    if (n % 100 === 0) mkdirSync(join(workspace, `d${n / 100}`), { recursive: true });
    writeFileSync(join(workspace, `d${Math.floor(n / 100)}`, `f${n % 100}.c`), '');
  }
  await once(spawn('sh', ['-c', 'git init -q && git add -A'], { cwd: workspace, stdio: 'inherit' }), 'close');
  const elsewhere = 'for n in $(seq 0 999); do echo "/container/d$n/f7.c:1:1: warning: w"; done';
  const [indexed] = await bestOf(3, () => action({ run: elsewhere }, 1000, { workspace }));
  report('1,000 paths among 100,000 files', '', indexed, ' s', 5);

  const [blind, searching] = await bestOf(
    3,
    ...['none', 'auto'].map((files) => () => action({ run: 'true', 'result-files': files }, 0, { workspace })),
  );
  report('Looking for result files there', against(searching, blind), searching - blind, ' s', 0.5);

  const files = 'd1[01][0-9]/*.c';
  const [alone, each] = await bestOf(
    2,
    () =>
      node(['-e', `require('child_process').execSync('for f in ${files}; do /bin/sh -c ": $f"; done')`], {
        cwd: workspace,
      }),
    () => action({ config: '.atom-build.json', files }, 0, { workspace }),
  );
  report('2,000 runs, extra for each', against(each, alone), (each - alone) / 2, ' ms', 10);
}

try {
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
  for (const file of sourceFiles()) {
    mkdirSync(at(file, '..'), { recursive: true });
    writeFileSync(at(file), SOURCE);
  }
  mkdirSync(at('many'));
  writeFileSync(at('many', '.atom-build.json'), '{"cmd": ": {FILE_ACTIVE}"}');
  for (const measure of [largeLogs, failingJob, startUp, manyProblems, largeBaseline, manyTests, manyFiles])
    await measure();
} finally {
  rmSync(root, { recursive: true, force: true });
}
