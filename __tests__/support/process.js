import { spawn, spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from '@jest/globals';

/** Our environment without what a CI service, npm or an outer make put in it. Nothing listens on port 9. */
export function cleanEnv() {
  const outer = /^(GITHUB_|GH_|INPUT_|RUNNER_|ACTIONS_|ACT$|ImageOS$|MAKE|NODE_OPTIONS$|FORCE_COLOR$|npm_(?!config_))/;
  const kept = Object.entries(process.env).filter(([name]) => !outer.test(name));
  return { ...Object.fromEntries(kept), GITHUB_API_URL: 'http://127.0.0.1:9', LC_ALL: 'C' };
}

/** Starts Node on a script. `output()` is what it has printed so far, and `done` resolves when it has exited. */
export function startNode(args, { input = '', ...options }) {
  const child = spawn(process.execPath, args, options);
  const chunks = { stdout: [], stderr: [] };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (chunk) => chunks[stream].push(chunk));
  child.stdin.on('error', () => {});
  if (input !== null) child.stdin.end(input);
  const text = (stream) => Buffer.concat(chunks[stream]).toString();
  const done = new Promise((resolve) => {
    child.on('close', (code) => resolve({ code, stdout: text('stdout'), stderr: text('stderr') }));
  });
  return { child, done, output: () => text('stdout') + text('stderr') };
}

export async function until(condition) {
  for (const deadline = Date.now() + 40_000; !condition(); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`never came true: ${condition}`);
  }
}

/** A process that has died but that nobody has reaped does not count. */
export function isRunning(pid) {
  const { stdout, error } = spawnSync('ps', ['-o', 'stat=', '-p', String(pid).trim()], { encoding: 'utf8' });
  if (error) throw error;
  return /^\s*[^Z\s]/.test(stdout);
}

/** `test`, or a skip that names the missing tool. In CI a missing tool is a failure. */
export function testWith(...tools) {
  const missing = tools.filter((tool) => spawnSync('sh', ['-c', 'command -v "$0"', tool]).status !== 0);
  if (missing.length === 0) return test;
  return (name) => {
    const why = `needs ${missing.join(', ')}`;
    if (!process.env.UPBUILD_TESTS_NEED_ALL_TOOLS) {
      process.stderr.write(`skipped, ${why}: ${name}\n`);
      return test.skip(`${name} (${why})`, () => {});
    }
    return test(name, () => Promise.reject(new Error(why)));
  };
}
