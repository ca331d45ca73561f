import { posix } from 'node:path';
import type { Folder } from '../folder.js';
import { type Offer, type Task, type Tool, task } from '../tool.js';

// `use ./api`, or `use (` with one folder a line up to `)`
const USE = /^use\s*(?:\((?<several>[^)]*)\)|(?<one>.+))/gm;

/** `./...` stops at the edge of a module, so a workspace needs a pattern for each of its own. */
function workspacePatterns(folder: Folder): string[] {
  const uses = [
    ...folder
      .text('go.work')
      .replace(/\/\/.*/g, '')
      .matchAll(USE),
  ];
  const modules = uses.flatMap(({ groups }) => (groups?.several ?? groups?.one ?? '').split('\n'));
  return modules
    .map((module) => module.trim().replace(/^["`]|["`]$/g, ''))
    .filter(Boolean)
    .map((module) => `./${posix.join(module, '...')}`);
}

const goTask = (name: string, ...args: string[]): Task => task(name, 'go', name, ...args);

/** Go writes a sole program under its folder's name, and refuses to if a folder here has that name. */
const DISCARD_PROGRAM = ['-o', process.platform === 'win32' ? 'NUL' : '/dev/null'];

/** The files that `go build ./...` compiles. */
const BUILT = /^(?!vendor\/|(?:.*\/)?(?:testdata\/|[._])).*(?<!_test)\.go$/;

function checksAndTests(folder: Folder): Pick<Offer, 'checks' | 'tests'> {
  const inWorkspace = folder.run.env.GOWORK === 'off' ? [] : workspacePatterns(folder);
  const patterns = inWorkspace.length > 0 ? inWorkspace : ['./...'];
  const wantsLinter = folder.names().some((name) => name.startsWith('.golangci.'));
  const checks = [goTask('vet', ...patterns)];
  const isMissing = !folder.program('golangci-lint');
  if (wantsLinter) checks.push({ ...task('lint', 'golangci-lint', 'run', ...patterns), isMissing });
  return { checks, tests: [goTask('test', ...patterns)] };
}

export const go: Tool = {
  name: 'Go',
  detect(folder) {
    if (!folder.has('go.mod')) return undefined;
    const targets = [goTask('test', './...'), goTask('vet', './...')];
    const [first = '.', second] = new Set(folder.files(BUILT).map(posix.dirname));
    const [, module = ''] = /^module\s+"?([^\s"]+?)(?:\/v\d+)?"?\s*$/m.exec(folder.text('go.mod')) ?? [];
    const clashes = !second && folder.names(posix.basename(first === '.' ? module || '-' : first)).length > 0;
    const usual = [goTask('build', ...(clashes ? DISCARD_PROGRAM : []), './...')];
    return { file: 'go.mod', usual, ...checksAndTests(folder), targets };
  },
};

export const goWorkspace: Tool = {
  name: 'Go',
  detect(folder) {
    const patterns = workspacePatterns(folder);
    if (patterns.length === 0 || folder.has('go.mod')) return undefined;
    const usual = [goTask('build', ...DISCARD_PROGRAM, ...patterns)];
    const targets = [goTask('test', ...patterns), goTask('vet', ...patterns)];
    return { file: 'go.work', usual, ...checksAndTests(folder), targets };
  },
};
