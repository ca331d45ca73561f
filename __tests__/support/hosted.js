import { changedFile, startApi } from './api.js';
import { repositoryWith, temporaryFolder } from './project.js';
import { runAction } from './runner.js';

/**
 * A repository, and GitHub as it builds that repository's pushes and pull requests in clones of depth one. The API
 * answers for commits and comparisons from the repository.
 */
export async function hosted(files) {
  const project = repositoryWith(files);
  const changed = [];
  const github = { project, intercept: undefined };

  const history = (...range) =>
    project
      .git('log', '--format=%H %P', ...range)
      .split('\n')
      .map((line) => line.match(/\w+/g).map((sha) => ({ sha })))
      .map(([commit, ...parents]) => ({ ...commit, parents }));
  const filesBetween = (from, to) =>
    (project.git('diff', '--name-status', '--diff-filter=AMR', `${from}...${to}`).match(/.+/g) ?? [])
      .map((entry) => entry.split('\t'))
      .map(([status, path, newPath]) =>
        status === 'R100'
          ? { filename: newPath, previous_filename: path, status: 'renamed', changes: 0 }
          : changedFile(project, from, to, path),
      );
  const fromGit = ({ path, query }) => {
    const [, sha] = /^\/commits\/(\w+)$/.exec(path) ?? [];
    const [, from, to] = /^\/compare\/(\w+)\.\.\.(\w+)$/.exec(path) ?? [];
    if (path === '/commits') return [200, history('-100', query.get('sha'))];
    if (sha) return [200, history('-1', sha)[0]];
    if (!from) return undefined;
    return [200, { merge_base_commit: { sha: project.git('merge-base', from, to) }, files: filesBetween(from, to) }];
  };
  const api = await startApi({
    files: changed,
    intercept: (request) => github.intercept?.(request) ?? fromGit(request),
  });
  const cloned = () => {
    const clone = { root: temporaryFolder(), sha: project.git('rev-parse', 'HEAD') };
    project.git('clone', '-q', '--depth=1', `file://${project.root}`, clone.root);
    return clone;
  };

  github.push = (inputs, options) => runAction(cloned(), inputs, { api, event: ['push', {}], ...options });
  /**
   * Opens a pull request, and returns a function that runs a job of it. `edit` makes the branch's change, from the
   * commit `from`, which is also all that the event knows of the base.
   */
  github.open = (edit, from = project.git('rev-parse', 'main')) => {
    project.git('checkout', '-q', '--detach', from);
    const head = project.commit(typeof edit === 'function' ? edit(project) : edit);
    changed.splice(0, changed.length, ...filesBetween(from, head));
    project.git('checkout', '-q', '--detach', 'main');
    project.git('merge', '-q', '--no-ff', '--no-edit', head);
    const event = ['pull_request', { pull_request: { number: 4, head: { sha: head }, base: { sha: from } } }];
    const clone = cloned();
    project.git('checkout', '-q', 'main');
    return (inputs, options) => runAction(clone, inputs, { api, event, ...options });
  };
  github.pullRequest = (edit, inputs, from) => github.open(edit, from)(inputs);
  return Object.assign(github, { api });
}
