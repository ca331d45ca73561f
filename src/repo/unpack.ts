// Writes the files of a commit that nobody has reviewed, as plain data.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { git, gitBytes } from './git.js';

const LONGEST_MS = 120_000;
/** It overrides the commit's `.gitattributes`, so no filter runs, Git LFS included, and no byte is converted. */
const ATTRIBUTES = '* -filter -text -ident -working-tree-encoding\n';
/** Variables that would point git at the user's own repository, as they do in a hook. */
const OTHER_REPOSITORY = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_\w+|SHALLOW_FILE)$/;

export interface Remote {
  url: string;
  token: string;
}

/** The token goes in a variable, as other users can read a command line. */
function environmentFor({ url, token }: Remote): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !OTHER_REPOSITORY.test(name));
  return {
    ...Object.fromEntries(inherited),
    GIT_TERMINAL_PROMPT: '0',
    GIT_ASKPASS: '',
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: `http.${url}.extraHeader`,
    GIT_CONFIG_VALUE_0: `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
  };
}

/**
 * Fills an empty folder with the first of some commits that can be had, from the local checkout or else the remote,
 * and returns that commit. The folder becomes a repository. A link becomes a file that holds its target's name, and a
 * submodule an empty folder.
 */
export function unpackCommit(folder: string, commits: string[], local: string, remote: Remote): string | undefined {
  const own = (...names: string[]): string => join(folder, '.git', ...names);
  const settings = [
    `core.hooksPath=${own('no-hooks')}`,
    'core.symlinks=false',
    'core.sparseCheckout=false',
    'credential.helper=',
    // git would send the token to the new address.
    `http.${remote.url}.followRedirects=false`,
    'maintenance.auto=false',
  ].flatMap((setting) => ['-c', setting]);
  const spawning = { env: environmentFor(remote), timeout: LONGEST_MS };
  const run = (...args: string[]): boolean =>
    gitBytes(folder, [...settings, ...args], undefined, spawning) !== undefined;
  const write = (commit: string): boolean =>
    run('update-ref', '--no-deref', 'HEAD', commit) &&
    run('read-tree', '--reset', '-u', '--no-recurse-submodules', commit);

  mkdirSync(own('info'), { recursive: true });
  if (!run('init', '--quiet', '--template=')) return undefined;
  writeFileSync(own('info', 'attributes'), ATTRIBUTES);
  const objects = git(local, 'rev-parse', '--git-path', 'objects')?.trim();
  const alternates = own('objects', 'info', 'alternates');
  const wanted = [...new Set(commits)].filter((commit) => /^[\da-f]{40}$/.test(commit));
  for (const [index, commit] of wanted.entries()) {
    if (objects) writeFileSync(alternates, `${resolve(local, objects)}\n`);
    if (objects && write(commit)) return commit;
    // A partial clone has the commit without its files, and git would not fetch what it seems to have.
    for (const file of [alternates, own('index')]) rmSync(file, { force: true });
    writeFileSync(own('HEAD'), 'ref: refs/heads/none\n');
    // The later commits come too, so that their lines can be compared.
    const fetching = ['fetch', '--quiet', '--depth=1', '--no-tags', '--no-recurse-submodules', remote.url];
    if (run(...fetching, ...wanted.slice(index)) && write(commit)) return commit;
  }
  return undefined;
}
