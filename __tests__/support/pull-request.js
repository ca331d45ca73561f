// A pull request on an upstream repository, and checkouts of it as actions/checkout makes them.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { changedFile } from './api.js';
import { numbered, repositoryWith, temporaryFolder } from './project.js';

/** The branch changes line 7 of a.c. Meanwhile the base gains 5 lines above it, so the merge has it on line 12. */
export function pullRequest(files = {}) {
  const upstream = repositoryWith({ 'a.c': numbered(20), 'old.c': numbered(3), ...files });
  upstream.git('checkout', '-qb', 'topic');
  const head = upstream.commit({ 'a.c': numbered(20).replace('line 7', 'changed') });
  upstream.git('checkout', '-q', 'main');
  const base = upstream.commit({ 'a.c': numbered(5, 'new') + numbered(20) });
  upstream.git('checkout', '-q', '--detach');
  upstream.git('merge', '-q', '-m', `Merge ${head} into ${base}`, 'topic');
  const merge = upstream.git('rev-parse', 'HEAD');
  upstream.git('update-ref', 'refs/pull/4/merge', merge);
  upstream.git('update-ref', 'refs/pull/4/head', head);

  /** One commit deep, in `path` of a workspace. */
  const checkOut = (ref, { root = temporaryFolder(), path = '.', repository = 'acme/widget' } = {}) => {
    mkdirSync(join(root, path), { recursive: true });
    const git = (...args) => execFileSync('git', args, { cwd: join(root, path), stdio: 'pipe' });
    git('init', '-q');
    git('remote', 'add', 'origin', `https://github.example/${repository}`);
    git('fetch', '-q', '--depth=1', `file://${upstream.root}`, ref);
    git('checkout', '-q', 'FETCH_HEAD');
    return { root, sha: merge, git };
  };
  const payload = { number: 4, head: { sha: head, ref: 'topic' }, base: { sha: base } };
  return {
    head,
    base,
    merge,
    checkOut,
    full: { ...upstream, sha: merge },
    event: ['pull_request', { pull_request: payload }],
    diffs: {
      files: [changedFile(upstream, base, head, 'a.c')],
      comparisons: { [`${head}...${merge}`]: [changedFile(upstream, head, merge, 'a.c')] },
    },
  };
}
