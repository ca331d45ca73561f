import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { readText } from '../support/documents.js';
import { cleanEnv, testWith } from '../support/process.js';
import { folderWith, places, REPOSITORY, repositoryWith, temporaryFolder } from '../support/project.js';
import { runAction } from '../support/runner.js';

// YAML and a pattern, as those parts of the bundles are loaded on demand.
const project = folderWith({
  '.atom-build.yml': 'cmd: echo at a.c 1; exit 3\nerrorMatch: at (?<file>\\S+) (?<line>\\d+)\n',
  'a.c': '\n',
});
const clone = join(temporaryFolder(), 'clone');

beforeAll(() => {
  const origin = repositoryWith({});
  for (const path of ['action.yml', 'package.json', 'package-lock.json', '.gitignore', 'LICENSE', 'dist', 'schemas']) {
    cpSync(join(REPOSITORY, path), origin.path(path), { recursive: true });
  }
  origin.commit();
  origin.git('clone', '--quiet', '.', clone);
});

function npm(cwd, ...args) {
  const flags = ['--offline', '--no-audit', '--no-fund', `--cache=${temporaryFolder()}`];
  return execFileSync('npm', [...args, ...flags], { cwd, env: cleanEnv(), encoding: 'utf8', stdio: 'pipe' }).trim();
}

test('the Action runs from a clone with no node_modules', async () => {
  const { code, report } = await runAction(project, {}, { bundle: clone });
  expect(existsSync(join(clone, 'node_modules'))).toBe(false);
  expect([code, places(report.problems)]).toEqual([1, ['a.c:1']]);
});

for (const [from, source] of [
  ["npm pack's tarball", (folder) => join(folder, npm(clone, 'pack', `--pack-destination=${folder}`))],
  ['a git URL', () => `git+${pathToFileURL(clone)}`],
]) {
  testWith('npm')(`the CLI installs from ${from}, with no registry`, () => {
    const prefix = temporaryFolder();
    npm(prefix, 'install', '--global', `--prefix=${prefix}`, source(prefix));
    const options = { cwd: project.root, env: cleanEnv(), encoding: 'utf8' };
    const { status, stdout } = spawnSync(join(prefix, 'bin/upbuild'), ['--ub-problems'], options);
    expect([status, stdout]).toEqual([3, expect.stringContaining('a.c:1:1: error: at a.c 1')]);
  });
}

test.each([
  ['action', ['@actions/core', '@actions/github', 'undici', 'xregexp', 'yaml', 'cson-parser', 'jsonc-parser']],
  ['cli', ['xregexp', 'yaml', 'cson-parser', 'jsonc-parser', 'chokidar']],
])('dist/%s carries the licences of what it bundles, and no path of the checkout', (bundle, libraries) => {
  const read = (file) => readText(`dist/${bundle}/${file}`);
  expect(read('licenses.txt').split('\n')).toEqual(expect.arrayContaining(libraries));
  const files = readdirSync(join(REPOSITORY, 'dist', bundle)).filter((file) => file.endsWith('.js'));
  expect(files.filter((file) => read(file).includes(join(REPOSITORY, 'node_modules')))).toEqual([]);
});
