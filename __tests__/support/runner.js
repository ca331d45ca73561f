// Starts the built Action, and reads its log, as GitHub's runner does.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { cleanEnv, startNode } from './process.js';
import { REPOSITORY, temporaryFolder } from './project.js';
import { readLog } from './runner-log.js';

export const MANIFEST = parse(readFileSync(join(REPOSITORY, 'action.yml'), 'utf8'));
export const TOKEN = 'ghs_loopbackToken0123456789';

function readOutputs(file) {
  const entries = readFileSync(file, 'utf8').matchAll(/^([\w-]+)<<(.+)\n([\s\S]*?)\n\2$/gm);
  return Object.fromEntries([...entries].map(([, name, , value]) => [name, value]));
}

/** The values of the expressions among action.yml's defaults. Outside a matrix, the runner has a strategy of one job. */
function contextsOf({ matrix = null, index = 0, total = 1 } = {}) {
  const strategy = { 'fail-fast': true, 'job-index': index, 'job-total': total, 'max-parallel': total };
  return { matrix, strategy };
}

const evaluate = (text, contexts) =>
  text.replace(/\$\{\{ toJSON\((\w+)\) \}\}/, (_, name) => JSON.stringify(contexts[name], null, 2));

/**
 * `leg` is the job's place in a matrix: `{ matrix: { node: 22 }, index: 0, total: 2 }`.
 * `api` is a loopback API; without one there is no token. `event` is the event's name and payload. `secrets` are the
 * job's, which the runner masks in the log and the summary, and `matcherFiles` are what earlier steps registered.
 */
export function startAction(
  project,
  inputs = {},
  { api, event = ['push', {}], leg, env, secrets = [], matcherFiles, nodeFlags = [], bundle = REPOSITORY } = {},
) {
  const temp = temporaryFolder();
  const [summary, outputs, payload] = ['summary', 'outputs', 'event.json'].map((name) => join(temp, name));
  for (const file of [summary, outputs]) writeFileSync(file, '');
  writeFileSync(payload, JSON.stringify(event[1]));
  const given = { token: api ? TOKEN : '', ...inputs };
  for (const name of Object.keys(given)) if (!MANIFEST.inputs[name]) throw new Error(`there is no input ${name}`);
  const inputEnv = Object.entries(MANIFEST.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    String(given[name] ?? evaluate(String(input.default ?? ''), contextsOf(leg))),
  ]);

  const started = startNode([...nodeFlags, join(bundle, MANIFEST.runs.main)], {
    cwd: project.root,
    // The runner never closes an action's stdin for it.
    input: null,
    env: {
      ...cleanEnv(),
      ...Object.fromEntries(inputEnv),
      GITHUB_API_URL: api?.url ?? 'http://127.0.0.1:9',
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: project.root,
      GITHUB_REPOSITORY: 'acme/widget',
      // An explanation fetches its sources from there.
      GITHUB_SERVER_URL: given.mode === 'explain' && api ? api.url : 'https://github.example',
      GITHUB_SHA: project.sha ?? 'a'.repeat(40),
      GITHUB_REF_NAME: 'main',
      GITHUB_WORKFLOW: 'CI',
      GITHUB_JOB: 'build',
      GITHUB_RUN_ID: '77',
      GITHUB_EVENT_NAME: event[0],
      GITHUB_EVENT_PATH: payload,
      GITHUB_STEP_SUMMARY: summary,
      GITHUB_OUTPUT: outputs,
      RUNNER_OS: 'Linux',
      RUNNER_TEMP: temp,
      ...env,
    },
  });
  const done = started.done.then((result) => {
    const values = readOutputs(outputs);
    const reportText = existsSync(values['report-file'] ?? '') ? readFileSync(values['report-file'], 'utf8') : 'null';
    const { mask, ...shown } = readLog(result.stdout, { secrets: [TOKEN, ...secrets], matcherFiles });
    const written = readFileSync(summary, 'utf8');
    return {
      ...result,
      ...shown,
      outputs: values,
      summary: Buffer.byteLength(written) > 2 ** 20 ? '' : mask(written),
      report: JSON.parse(reportText),
    };
  });
  return { ...started, done };
}

export const runAction = (project, inputs, options) => startAction(project, inputs, options).done;
