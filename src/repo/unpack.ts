// Writes the files of a commit that nobody has reviewed, as plain data.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { git, gitBytes } from './git.js';

const LONGEST_MS = 120_000;
/** It overrides the commit's `.gitattributes`, so no filter runs, Git LFS included, and no byte is converted. */
const ATTRIBUTES = '* -filter -text -ident -working-tree-encoding\n';
/** Variables that would point git at the user's own repository, as they do in a hook. */
const OTHER_REPOSITORY = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_\w+|SHALLOW_FILE)$/;
/** `.git`, in any spelling that a file system takes for it. */
const GIT_FOLDER = /[/\\](?:\.git[. ]*|git~\d)(?:[/\\:]|$)/i;

export interface Remote {
  url: string;
  token: string;
}

/** The token goes in a variable, as other users can read a command line. */
function environmentFor({ url, token }: Remote): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !OTHER_REPOSITORY.test(name));
  const index = Number(process.env.GIT_CONFIG_COUNT) || 0;
  return {
    ...Object.fromEntries(inherited),
    GIT_TERMINAL_PROMPT: '0',
    GIT_ASKPASS: '',
    GIT_CONFIG_COUNT: String(index + 1),
    [`GIT_CONFIG_KEY_${index}`]: `http.${url}.extraHeader`,
    [`GIT_CONFIG_VALUE_${index}`]: `Authorization: Basic ${btoa(`x-access-token:${token}`)}`,
  };
}

/** Empties a folder and makes it a repository. Returns a function that runs git there and says whether it worked. */
function newRepository(folder: string, remote: Remote): (...args: string[]) => boolean {
  const settings = [
    `core.hooksPath=${join(folder, '.git', 'no-hooks')}`,
    'core.symlinks=false',
    'core.sparseCheckout=false',
    'credential.helper=',
    // git would send the token to the new address.
    `http.${remote.url}.followRedirects=false`,
    'maintenance.auto=false',
  ].flatMap((setting) => ['-c', setting]);
  const spawning = { env: environmentFor(remote), timeout: LONGEST_MS };
  const run = (...args: string[]) => gitBytes(folder, [...settings, ...args], undefined, spawning) !== undefined;
  rmSync(folder, { recursive: true, force: true });
  for (const name of ['info', 'objects/info']) mkdirSync(join(folder, '.git', name), { recursive: true });
  writeFileSync(join(folder, '.git/info/attributes'), ATTRIBUTES);
  run('init', '--quiet', '--template=');
  return run;
}

/**
 * Fills a folder with a commit's files, from the local checkout or else the remote. A link becomes a file that holds its
 * target's name, and a submodule an empty folder. `head` is fetched too, so that its lines can be compared.
 */
export function unpackCommit(folder: string, commit: string, head: string, local: string, remote: Remote): boolean {
  const run = newRepository(folder, remote);
  const write = (): boolean =>
    run('read-tree', '--reset', '-u', '--no-recurse-submodules', commit) &&
    run('update-ref', '--no-deref', 'HEAD', commit);
  const objects = git(local, 'rev-parse', '--git-path', 'objects')?.trim();
  if (objects) writeFileSync(join(folder, '.git/objects/info/alternates'), `${resolve(local, objects)}\n`);
  if (objects && write()) return true;
  // A partial clone has the commit without its files, and git would not fetch what it seems to have.
  if (objects) newRepository(folder, remote);
  return (
    run('fetch', '--quiet', '--depth=1', '--no-tags', '--no-recurse-submodules', remote.url, commit, head) && write()
  );
}

/** Adds the regular files of a commit's tarball to a folder that `unpackCommit` could not fill. */
export async function unpackTarball(folder: string, file: string): Promise<void> {
  const { extract } = await import('tar');
  const filter = (path: string, entry: object) => 'type' in entry && entry.type === 'File' && !GIT_FOLDER.test(path);
  await extract({ file, cwd: folder, strip: 1, preserveOwner: false, filter });
}
