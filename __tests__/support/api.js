// GitHub's API on loopback, with the limits that its documentation gives.
import { createServer } from 'node:http';
import { afterAll } from '@jest/globals';
import { pullRequestOf } from './reviews.js';
import { TOKEN } from './runner.js';
import { serveGit, startRuns } from './runs.js';

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

function isValidAnnotation(one) {
  const counts = (value) => Number.isInteger(value) && value >= 1;
  const hasColumns = one.start_column !== undefined || one.end_column !== undefined;
  return (
    /^[^/]/.test(one.path ?? '') &&
    counts(one.start_line) &&
    one.end_line >= one.start_line &&
    ['notice', 'warning', 'failure'].includes(one.annotation_level) &&
    Boolean(one.message?.trim()) &&
    Buffer.byteLength(one.message) <= 64_000 &&
    (one.title ?? '').length <= 255 &&
    (!hasColumns || (one.start_line === one.end_line && counts(one.start_column) && one.end_column >= one.start_column))
  );
}

function isValidOutput({ title, summary, text = '', annotations = [] }) {
  return (
    title &&
    summary &&
    Buffer.byteLength(summary) <= 65_535 &&
    Buffer.byteLength(text) <= 65_535 &&
    annotations.length <= 50 &&
    annotations.every(isValidAnnotation)
  );
}

/**
 * `files` is the pull request's diff and `comparisons` maps `base...head` to one. `intercept(request, apply)` may
 * answer in the API's place, with `[status, body, headers]`, or with `'silence'` or `'reset'`. `remote` is the folder of
 * the repository that git can fetch from this server, or a function that answers git.
 */
export async function startApi({ files = [], comparisons = {}, intercept, prefix = '', remote } = {}) {
  const api = { requests: [], fetches: [], checkRuns: [], pull: pullRequestOf({ files }), runs: await startRuns() };
  const shown = ({ annotations, output, ...run }) => ({
    app: { slug: 'github-actions' },
    ...run,
    output: { ...output, annotations_count: annotations.length },
  });
  const update = (run, { output, ...fields }) => {
    const { annotations = [], ...texts } = output;
    Object.assign(run, fields, { output: texts });
    run.annotations.push(...annotations);
    return shown(run);
  };

  const apply = ({ method, path, query, body }) => {
    const answered = api.pull.answer({ method, path, query, body }) ?? api.runs.answer({ path, query });
    if (answered) return answered;
    const run = api.checkRuns.find(({ id }) => path === `/check-runs/${id}`);
    const compared = comparisons[path.replace('/compare/', '')];
    if (body && !isValidOutput(body.output)) return [422, { message: 'Validation Failed' }];
    if (method === 'POST' && path === '/check-runs' && body.name && body.head_sha) {
      const id = api.checkRuns.length + 1;
      api.checkRuns.push({ id, html_url: `https://github.example/acme/widget/runs/${id}`, annotations: [] });
      return [201, update(api.checkRuns.at(-1), body)];
    }
    if (run) return [200, method === 'PATCH' ? update(run, body) : shown(run)];
    const [, commit] = /^\/commits\/(\w+)\/check-runs$/.exec(path) ?? [];
    if (commit) {
      const isNamed = ({ name }) => name === (query.get('check_name') ?? name);
      const listed = api.checkRuns.filter((one) => one.head_sha === commit && isNamed(one));
      return [200, { total_count: listed.length, check_runs: listed.slice(0, query.get('per_page') ?? 30).map(shown) }];
    }
    if (/^\/pulls\/\d+\/files$/.test(path)) {
      const size = Math.min(100, query.get('per_page') ?? 30);
      return [200, files.slice(0, 3000).slice((query.get('page') - 1) * size, query.get('page') * size)];
    }
    return compared ? [200, { files: compared.slice(0, 300) }] : [404, { message: 'Not Found' }];
  };

  const server = createServer(async (incoming, response) => {
    const bytes = Buffer.concat(await incoming.toArray());
    if (incoming.url.startsWith('/acme/widget/')) {
      api.fetches.push(incoming.url);
      const mayFetch = incoming.headers.authorization === `Basic ${btoa(`x-access-token:${TOKEN}`)}`;
      if (typeof remote === 'function') return remote(incoming, response);
      return remote && mayFetch ? serveGit(remote, incoming, bytes, response) : response.writeHead(404).end();
    }
    const text = bytes.toString();
    const url = new URL(incoming.url, 'http://127.0.0.1');
    const path = decodeURIComponent(url.pathname).replace(`${prefix}/repos/acme/widget`, '');
    const request = {
      method: incoming.method,
      path,
      query: url.searchParams,
      text,
      body: text ? JSON.parse(text) : undefined,
    };
    api.requests.push(request);
    const authorised = incoming.headers.authorization?.endsWith(` ${TOKEN}`);
    const answer = authorised
      ? (intercept?.(request, () => apply(request)) ?? apply(request))
      : [401, { message: 'Bad credentials' }];
    if (answer === 'reset') incoming.socket.destroy();
    if (typeof answer === 'string') return;
    response.writeHead(answer[0], { 'content-type': 'application/json', ...answer[2] }).end(JSON.stringify(answer[1]));
  });
  servers.push(server, api.runs.server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return Object.assign(api, { url: `http://127.0.0.1:${server.address().port}${prefix}` });
}

export const FORK = ({ method }) =>
  method === 'GET' ? undefined : [403, { message: 'Resource not accessible by integration' }];

/** A file's entry in the API's diffs, with the patch that git gives. */
export function changedFile(project, from, to, filename) {
  const patch = project.git('diff', `${from}...${to}`, '--', filename);
  return { filename, status: 'modified', changes: 1, patch: patch.slice(patch.indexOf('@@')) };
}
