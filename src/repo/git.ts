import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { checkoutRoot, isFolder, isWithin } from './paths.js';
import { installedPrograms } from './programs.js';

/**
 * In a container job the checkout belongs to another user, and git refuses to discover it. A job's own workspace is
 * to be trusted, so it is named outright, which every version accepts; the older ones ignore `-c safe.directory`.
 */
function namingTheCheckout(folder: string): string[] {
  const workspace = process.env.GITHUB_WORKSPACE;
  const root = workspace && isFolder(workspace) && checkoutRoot(folder);
  if (!root || !isWithin(realpathSync(workspace), root)) return [];
  return [`--git-dir=${join(root, '.git')}`, `--work-tree=${root}`];
}

/** The one place that starts git. Gives its output, or undefined if it fails or is not installed. */
export function gitBytes(
  folder: string,
  args: string[],
  input?: string,
  spawning?: Pick<SpawnSyncOptions, 'env' | 'timeout'>,
): Buffer | undefined {
  const program = process.platform === 'win32' ? installedPrograms('git', process.env.PATH)[0] : 'git';
  if (!program) return undefined;
  // A file monitor is a program that the checkout's config names, and reading must run none.
  const options = [...namingTheCheckout(folder), '-c', 'core.fsmonitor='];
  const { status, stdout } = spawnSync(program, [...options, ...args], {
    ...spawning,
    cwd: folder,
    input,
    maxBuffer: 2 ** 28,
  });
  return status === 0 ? stdout : undefined;
}

export const git = (folder: string, ...args: string[]): string | undefined => gitBytes(folder, args)?.toString();

/** For a command that prints paths under `-z`. `input` is the paths that it reads under `--stdin`. */
export function gitPaths(folder: string, args: string[], input?: string[]): string[] | undefined {
  return gitBytes(folder, args, input?.join('\0'))?.toString().split('\0').filter(Boolean);
}

/** Empty on a detached head, or outside a checkout. */
export const currentBranch = (folder: string): string => git(folder, 'branch', '--show-current')?.trim() ?? '';
