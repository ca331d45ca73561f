import { spawnSync } from 'node:child_process';
import { basename, resolve } from 'node:path';
import { isFile } from '../repo/paths.js';

const MOST_NAMED = 5;
const MOST_WORDS = 20;

interface Member {
  pid: number;
  parent: number;
  words: string[];
}

/** These processes and all their descendants, as far as `ps` lists them. */
export function familyOf(pids: number[]): Member[] {
  const table = spawnSync('ps', ['-A', '-ww', '-o', 'pid=', '-o', 'ppid=', '-o', 'args='], {
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  const rows = [...(table.stdout ?? '').matchAll(/^ *(\d+) +(\d+) +(.*)/gm)].map(([, pid, parent, line = '']) => ({
    pid: Number(pid),
    parent: Number(parent),
    words: line.split(' ', MOST_WORDS),
  }));
  const family = new Set(rows.filter(({ pid }) => pids.includes(pid)));
  for (const { pid } of family) for (const row of rows) if (row.parent === pid) family.add(row);
  return [...family];
}

/**
 * The processes of a command that wait for no child of their own. Each is named by its program and its first file,
 * such as `node server.js`, as any other argument may be a secret.
 */
export function innermostProcesses(pid: number, cwd: string): string[] {
  const family = familyOf([pid]).filter(({ words }) => !words.includes('<defunct>'));
  const names = family
    .filter((member) => !family.some(({ parent }) => parent === member.pid))
    .map(({ words: [program = '', ...args] }) => [program, args.find((word) => isFile(resolve(cwd, word))) ?? ''])
    .map((words) => words.map((word) => basename(word)).join(' '));
  return [...new Set(names.map((name) => name.trim()))].slice(0, MOST_NAMED);
}
