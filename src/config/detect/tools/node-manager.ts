import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Folder } from '../folder.js';
import type { Package } from './node-package.js';

/** How to start a project's package manager, and how to have it install. */
export interface Manager {
  name: string;
  program: string[];
  install: string[];
}

/** npm is last, as its lock file is the one that gets left behind by mistake. */
const LOCK_FILES: Record<string, string[]> = {
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
};
const OTHER_SIGNS: Record<string, string> = { pnpm: 'pnpm-workspace.yaml', yarn: '.yarnrc.yml', bun: 'bunfig.toml' };
const PNPM_BY_LOCK_VERSION: Record<string, string> = { 5: '7', 6: '8' };

/** GitHub's runners have neither pnpm nor Bun. npx also puts the manager on the path of the scripts that it runs. */
function fetched(name: string, release: string, { manager = '', insistsOnManager }: Package): string[] {
  // npx refuses to run for a package whose `devEngines` names another manager, so it is pointed away from the package.
  const npx = ['npx', '--yes', ...(insistsOnManager ? ['--prefix=/'] : [])];
  // Corepack checks what it downloads against the hash in `packageManager`. It does not know Bun.
  const hasHash = manager.includes('+sha') && name !== 'bun';
  return hasHash ? [...npx, '--package=corepack@0.34', name] : [...npx, release];
}

/** Yarn 1 refuses a project of a later Yarn, unless the project has a copy of that for it to hand over to. */
function isYarnOne(program: string, folder: Folder): boolean {
  const manifest = folder.text(join(dirname(realpathSync(program)), '../package.json'));
  return /"name": "yarn"/.test(manifest) && /"version": "1\./.test(manifest);
}

function yarn(
  version: string | undefined,
  lock: string | undefined,
  root: string,
  folder: Folder,
  fetch: (release: string) => string[],
): Omit<Manager, 'name'> {
  const settings = folder.text(join(root, '.yarnrc.yml'));
  const isModern = version ? !/^\D*1\b/.test(version) : /^__metadata:/m.test(lock ?? '') || (!lock && settings !== '');
  const onPath = !folder.run.isPortable && folder.program('yarn');
  const anyWillDo = !isModern || /^yarnPath:/m.test(settings);
  const release = anyWillDo ? 'yarn@1' : `@yarnpkg/cli-dist@${version ?? '4'}`;
  const program = onPath && (anyWillDo || !isYarnOne(onPath, folder)) ? ['yarn'] : fetch(release);
  // In CI a later Yarn is immutable unless told otherwise, and would refuse to write a first lock file.
  if (isModern) return { program, install: ['install', lock === undefined ? '--no-immutable' : '--immutable'] };
  return { program, install: lock === undefined ? ['install'] : ['install', '--frozen-lockfile'] };
}

/** The manager that `packageManager` names, else the one whose files are in the workspace's root. */
export function managerOf(top: Package, root: string, folder: Folder): Manager {
  const lockOf = (name: string) => folder.first(...(LOCK_FILES[name] ?? []).map((file) => join(root, file)));
  // pnpm@9.1.0+sha512.0a1b
  const [, named, version] = /^\^?(npm|pnpm|yarn|bun)\b(?:@([~^>=]*\d[\w.-]*))?/.exec(top.manager ?? '') ?? [];
  const name =
    named ??
    Object.keys(LOCK_FILES).find(lockOf) ??
    Object.entries(OTHER_SIGNS).find(([, file]) => folder.has(join(root, file)))?.[0] ??
    'npm';
  const lockFile = lockOf(name);
  if (name === 'npm') return { name, program: ['npm'], install: [lockFile ? 'ci' : 'install'] };

  const lock = lockFile && folder.text(lockFile);
  const fetch = (release: string): string[] => fetched(name, release, top);
  if (name === 'yarn') return { name, ...yarn(version, lock, root, folder, fetch) };
  const lockVersion = /^lockfileVersion: '?(\d+)/.exec(lock ?? '')?.[1] ?? '';
  const usual = name === 'bun' ? '1' : (PNPM_BY_LOCK_VERSION[lockVersion] ?? '10');
  return {
    name,
    program: !folder.run.isPortable && folder.program(name) ? [name] : fetch(`${name}@${version ?? usual}`),
    install: lockFile ? ['install', '--frozen-lockfile'] : ['install'],
  };
}
