import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from './project.js';

export const REPOSITORY = fileURLToPath(new URL('../../..', import.meta.url));
export const SYSTEM_PATH = `${process.env.SystemRoot}\\System32;${dirname(process.execPath)}`;

/** As little as Windows needs, so that no tool of the machine is found by chance. Nothing listens on port 9. */
function bareEnv(home) {
  const { SystemRoot, ComSpec, TEMP, TMP } = process.env;
  return {
    ...{ SystemRoot, ComSpec, TEMP, TMP },
    Path: SYSTEM_PATH,
    PATHEXT: '.COM;.EXE;.BAT;.CMD;.VBS;.JS',
    USERPROFILE: home,
    STAND_IN_NODE: process.execPath,
    GITHUB_API_URL: 'http://127.0.0.1:9',
    POWERSHELL_TELEMETRY_OPTOUT: '1',
    POWERSHELL_UPDATECHECK: 'Off',
  };
}

function asCli(inputs) {
  const { args = [], ...named } = inputs;
  const flags = Object.entries(named).flatMap(([name, text]) =>
    (name === 'files' ? text.split('\n') : [text]).map((value) => `--ub-${name}=${value}`),
  );
  return { args: [join(REPOSITORY, 'dist/cli/index.js'), ...flags, ...args], env: {} };
}

function asAction({ args = [], ...named }, root, temp) {
  const inputs = { ...named, args: args.map((word) => `'${word}'`).join(' ') };
  const files = { GITHUB_EVENT_PATH: '{}', GITHUB_OUTPUT: '', GITHUB_STEP_SUMMARY: '' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(temp, name), text);
  const env = {
    ...Object.fromEntries(Object.keys(files).map((name) => [name, join(temp, name)])),
    ...Object.fromEntries(Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: root,
    GITHUB_REPOSITORY: 'acme/widget',
    GITHUB_SHA: 'a'.repeat(40),
    GITHUB_EVENT_NAME: 'push',
    RUNNER_OS: 'Windows',
    RUNNER_TEMP: temp,
  };
  return { args: [join(REPOSITORY, 'dist/action/index.js')], env };
}

function runBundle(start, { root }, inputs = {}, moreEnv = {}) {
  const temp = temporaryFolder();
  const reportFile = join(temp, 'report.json');
  const { args, env } = start({ ...inputs, 'report-file': reportFile }, root, temp);
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
    cwd: root,
    env: { ...bareEnv(temp), ...env, ...moreEnv },
    encoding: 'utf8',
    timeout: 90_000,
  });
  if (error) throw error;
  const report = JSON.parse(readFileSync(reportFile, 'utf8'));
  return { status, log: `${stdout}${stderr}`.replaceAll('\r', ''), report, problems: report.problems };
}

/** One test for the CLI and one for the Action. `body` gets `upbuild(project, inputs, env)`, and the bundle's name. */
export function testBoth(name, body) {
  for (const [bundle, start] of Object.entries({ CLI: asCli, Action: asAction })) {
    test(`${name} (${bundle})`, () => body((...args) => runBundle(start, ...args), bundle));
  }
}
