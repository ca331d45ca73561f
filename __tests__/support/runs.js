// Workflow runs, their logs and the repository's git remote. They are part of the loopback API.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { gunzipSync } from 'node:zlib';

const NOT_FOUND = [404, { message: 'Not Found' }];

function pageOf(key, items, query) {
  const size = Math.min(100, query.get('per_page') ?? 30);
  const first = ((query.get('page') ?? 1) - 1) * size;
  return [200, { total_count: items.length, [key]: items.slice(first, first + size) }];
}

/** A job's log in the layout that the runner writes, with the checkout of `commit` and then one step that fails. */
export function jobLog({ commit, script = 'make', output, exitCode = 1 }) {
  const checkout = [
    '##[group]Run actions/checkout@v5',
    'with:',
    '  repository: acme/widget',
    '##[endgroup]',
    "Working directory is '/home/runner/work/widget/widget'",
    '[command]/usr/bin/git log -1 --format=%H',
    commit,
  ];
  const step = [`##[group]Run ${script}`, `\x1b[36;1m${script}\x1b[0m`, 'shell: /usr/bin/bash -e {0}', '##[endgroup]'];
  const end = [`##[error]Process completed with exit code ${exitCode}.`, 'Post job cleanup.'];
  const lines = ["Current runner version: '2.330.0'", ...(commit ? checkout : []), ...step, ...output, ...end];
  return `\uFEFF${lines.map((line) => `2026-03-02T10:00:00.0000000Z ${line}\n`).join('')}`;
}

/**
 * `add(run, jobs)` adds a run, or another attempt at one. A job's `log` is its text, a status to answer with, or a
 * function that gives either; `annotations` are its own. Logs are on a second server, as they are on GitHub, and
 * `storage.requests` has the headers that it was sent.
 */
export async function startRuns() {
  const [runs, jobs] = [[], []];
  const storage = { requests: [], intercept: undefined };
  const server = createServer((request, response) => {
    storage.requests.push(request.headers);
    const { text } = jobs[Number(/\d+/.exec(request.url)[0]) - 1];
    if (!storage.intercept?.(response, text)) response.writeHead(200, { 'content-type': 'text/plain' }).end(text);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  storage.url = `http://127.0.0.1:${server.address().port}`;

  const add = (fields, ownJobs = []) => {
    const run = {
      id: 77,
      run_attempt: 1,
      name: 'CI',
      event: 'push',
      conclusion: 'failure',
      pull_requests: [],
      ...fields,
    };
    run.html_url = `https://github.example/acme/widget/actions/runs/${run.id}`;
    runs.push(run);
    for (const job of ownJobs) {
      const id = jobs.length + 1;
      const urls = { html_url: `${run.html_url}/job/${id}`, check_run_url: `/check-runs/${id + 9000}` };
      jobs.push({
        id,
        run,
        name: 'build',
        conclusion: 'failure',
        completed_at: '2026-03-02T10:00:01Z',
        ...urls,
        ...job,
      });
    }
    return run;
  };

  const shown = ({ run, log, text, annotations, ...job }) => ({ ...job, run_id: run.id, head_sha: run.head_sha });
  const logOf = (job) => {
    const log = typeof job.log === 'function' ? job.log() : (job.log ?? 404);
    if (typeof log === 'number') return [log, { message: log === 410 ? 'Gone' : 'Not Found' }];
    job.text = log;
    return [302, {}, { location: `${storage.url}/${job.id}?signature=short-lived` }];
  };

  /** Undefined for a request about something else. */
  const answer = ({ path, query }) => {
    const latest = [...new Map(runs.map((run) => [run.id, run])).values()].reverse();
    const ofCommit = latest.filter((run) => run.head_sha === query.get('head_sha'));
    if (path === '/actions/runs') return pageOf('workflow_runs', ofCommit, query);

    const [, runId, attempt, listsJobs] = /^\/actions\/runs\/(\d+)(?:\/attempts\/(\d+))?(\/jobs)?$/.exec(path) ?? [];
    const run = runs.findLast(
      (one) => one.id === Number(runId) && one.run_attempt === Number(attempt ?? one.run_attempt),
    );
    if (run && listsJobs) return pageOf('jobs', jobs.filter((job) => job.run === run).map(shown), query);
    if (runId) return run ? [200, run] : NOT_FOUND;

    const [, jobId, wantsLog] = /^\/actions\/jobs\/(\d+)(\/logs)?$/.exec(path) ?? [];
    const job = jobs[jobId - 1];
    if (job) return wantsLog ? logOf(job) : [200, shown(job)];
    const annotated = jobs.find((one) => path === `${one.check_run_url}/annotations`);
    return annotated && [200, annotated.annotations ?? []];
  };
  return { add, answer, storage, server };
}

/** Answers git's HTTP protocol from the repository in a folder. */
export function serveGit(folder, { method, headers }, body, response) {
  const flags = method === 'GET' ? ['--advertise-refs'] : [];
  const { stdout } = spawnSync('git', ['upload-pack', '--stateless-rpc', ...flags, folder], {
    input: headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body,
    env: { ...process.env, GIT_PROTOCOL: headers['git-protocol'] },
    maxBuffer: 2 ** 28,
  });
  const type = `application/x-git-upload-pack-${method === 'GET' ? 'advertisement' : 'result'}`;
  response.writeHead(200, { 'content-type': type }).end(stdout);
}
