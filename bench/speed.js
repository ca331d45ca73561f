// Measures the built Action against Node piping the same output: npm run bench -- [FOLDER]
// The folder holds logs of failed commands, one to a file. Exits with 1 if a limit is missed.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jobLog, startRuns } from '../__tests__/support/runs.js';
import { compilerLog, SOURCE, sourceFiles, standInLogs } from './logs.js';

const ACTION = fileURLToPath(new URL('../dist/action/index.js', import.meta.url));
const root = mkdtempSync(join(tmpdir(), 'upbuild-bench-'));
const at = (...names) => join(root, ...names);
const workspace = at('repository');

/** Runs Node with its output going to a pipe that we empty, as the runner does. Returns the seconds taken. */
async function node(args, { env, exit = 0 } = {}) {
  const began = performance.now();
  const child = spawn(process.execPath, args, {
    cwd: workspace,
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  child.stdout.resume();
  const [code] = await once(child, 'close');
  if (code !== exit) throw new Error(`node ${args.join(' ')} exited with ${code}`);
  return (performance.now() - began) / 1000;
}

const piped = (run) =>
  node([
    '-e',
    `require('child_process').spawn('bash', ['-c', '${run}'], { stdio: ['ignore', 'pipe', 'inherit'] }).stdout.pipe(process.stdout)`,
  ]);

/** A run that is quick because it is wrong does not count: it must write a summary, and find the `warnings` if given. */
async function action(inputs, { warnings, flags = [], exit, more }) {
  for (const file of ['outputs', 'summary']) writeFileSync(at(file), '');
  const env = {
    ...Object.fromEntries(Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    GITHUB_API_URL: 'http://127.0.0.1:9',
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: at('outputs'),
    GITHUB_STEP_SUMMARY: at('summary'),
    RUNNER_TEMP: root,
    ...more,
  };
  const seconds = await node([...flags, ACTION], { env, exit });
  if (readFileSync(at('summary')).length === 0) throw new Error(`no summary was written for ${inputs.run}`);
  const found = Number(/^warnings<<.*\n(\d+)/m.exec(readFileSync(at('outputs'), 'utf8'))[1]);
  if (warnings !== undefined && found !== warnings) throw new Error(`${found} warnings were found, not ${warnings}`);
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

function report(name, value, unit, limit, detail = '') {
  if (value > limit) process.exitCode = 1;
  const figure = `${value.toFixed(unit === 'x' ? 1 : 0)}${unit}`;
  const verdict = `${value > limit ? 'OVER' : 'limit'} ${limit}${unit}`;
  console.log(`${name.padEnd(42)}${figure.padStart(8)}  ${verdict.padEnd(14)}${detail}`);
}

function reportRatio(name, [baseline, seconds], limit) {
  report(name, seconds / baseline, 'x', limit, `${seconds.toFixed(3)} s against ${baseline.toFixed(3)} s`);
}

/** The seconds that the pipe and the Action take for a command that prints the log and fails. */
function timeFailure(log, rounds) {
  writeFileSync(at('failed.log'), log);
  const run = 'cat ../failed.log; exit 1';
  return bestOf(
    rounds,
    () => piped(run),
    () => action({ run }, { exit: 1 }),
  );
}

/** Logs of one size differ in what they cost, so the five nearest to the percentile are run, and the middle one counts. */
async function atPercentile(logs, percentile, limit) {
  const index = Math.floor((logs.length * percentile) / 100);
  const first = Math.max(0, Math.min(index - 2, logs.length - 5));
  const times = [];
  for (const log of logs.slice(first, first + 5)) times.push(await timeFailure(log, 5));
  times.sort((a, b) => a[1] / a[0] - b[1] / b[0]);
  const name = `A failed log, ${percentile}th percentile (${Math.round(logs[index].length / 1000)} KB)`;
  reportRatio(name, times[Math.floor(times.length / 2)], limit);
}

async function failedLogs(folder) {
  const logs = folder ? readdirSync(folder).map((file) => readFileSync(join(folder, file))) : standInLogs();
  if (!logs.some((log) => log.length > 0)) throw new Error(`${folder} holds no logs`);
  const all = Buffer.concat(logs);
  logs.sort((a, b) => a.length - b.length);
  await atPercentile(logs, 50, 3.5);
  await atPercentile(logs, 90, 6);
  await atPercentile(logs, 99, 12);
  reportRatio('100 MB of those logs', await timeFailure(Buffer.alloc(100e6, all), 2), 30);
  await failedJobs(all);
}

/** Node's flags that make a run note its peak memory. */
function notingPeak() {
  writeFileSync(
    at('peak.cjs'),
    `process.on('exit', () => require('fs').writeFileSync(__dirname + '/peak', String(process.resourceUsage().maxRSS)))`,
  );
  return ['--require', at('peak.cjs')];
}

const peakMegabytes = () => (Number(readFileSync(at('peak'), 'utf8')) * 1024) / 1e6;

async function compilerLogs() {
  const { text, warnings } = compilerLog(100e6);
  writeFileSync(at('build.log'), text);
  const run = 'cat ../build.log';
  const pattern = String.raw`(?<file>[\w./]+):(?<line>\d+):(?<col>\d+): warning: (?<message>.+)`;
  const [baseline, builtIn, withPattern] = await bestOf(
    3,
    () => piped(run),
    () => action({ run }, { warnings }),
    () => action({ run, 'warning-match': pattern }, { warnings }),
  );
  reportRatio("100 MB of a compiler's log", [baseline, builtIn], 8);
  reportRatio('The same, with a pattern', [baseline, withPattern], 12);

  const gibibyte = `for n in $(seq 11); do ${run}; done`;
  const seconds = await action({ run: gibibyte }, { warnings, flags: notingPeak() });
  report('Peak memory on 1 GiB of it', peakMegabytes(), ' MB', 250, `${seconds.toFixed(1)} s`);
}

/** Each job has 2 MB of the logs, from another place in them, and then an error of its own. */
async function failedJobs(all) {
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: workspace, encoding: 'utf8' }).trim();
  const jobs = Array.from({ length: 20 }, (_, n) => {
    const first = Math.floor((all.length * n) / 20);
    const text = Buffer.alloc(2e6, Buffer.concat([all.subarray(first), all.subarray(0, first)])).toString();
    const log = jobLog({ commit, output: [...text.split('\n'), `${sourceFiles()[n]}:1:1: error: fault ${n}`] });
    return { name: `test (${n})`, log };
  });
  const runs = await startRuns();
  runs.add({}, jobs);
  const api = createServer((request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    const [status, body, headers] = runs.answer({ path: pathname.replace('/repos/acme/widget', ''), query }) ?? [
      404,
      {},
    ];
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
  });
  await once(api.listen(0, '127.0.0.1'), 'listening');
  const more = {
    GITHUB_API_URL: `http://127.0.0.1:${api.address().port}`,
    GITHUB_REPOSITORY: 'acme/widget',
    GITHUB_RUN_ID: '77',
    GITHUB_SHA: commit,
  };
  try {
    const seconds = await action({ mode: 'explain', token: 'for-the-benchmark' }, { more, flags: notingPeak() });
    if (runs.storage.requests.length !== jobs.length) throw new Error('not every log was read');
    report('Explaining 20 failed jobs of 2 MB', seconds, ' s', 20, `${seconds.toFixed(1)} s`);
    report('Peak memory for that', peakMegabytes(), ' MB', 300);
  } finally {
    for (const server of [api, runs.server]) server.close().closeAllConnections();
  }
}

function makeRepository() {
  for (const file of sourceFiles()) {
    mkdirSync(join(workspace, file, '..'), { recursive: true });
    writeFileSync(join(workspace, file), SOURCE);
  }
  const author = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com'];
  for (const args of ['init -q', 'add -A', 'commit -q --no-gpg-sign -m sources']) {
    execFileSync('git', [...author, ...args.split(' ')], { cwd: workspace });
  }
}

try {
  const [folder] = process.argv.slice(2);
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}, ${folder ?? 'stand-in logs'}\n`);
  makeRepository();
  await failedLogs(folder);
  await compilerLogs();
} finally {
  rmSync(root, { recursive: true, force: true });
}
