import { spawnSync } from 'node:child_process';
import { systemProgram } from './system.js';

const LONGEST_WAIT_MS = 5000;

const run = (name: string, ...args: string[]) =>
  spawnSync(systemProgram(name), args, { stdio: ['ignore', 'pipe', 'ignore'], timeout: LONGEST_WAIT_MS });

/**
 * Processes are listed in the order of their start, which one pass relies on: an older one whose dead parent had the
 * same id as one of ours is no child of it.
 */
function withDescendants(pid: number): Set<number> {
  // The table may be UTF-16. Its columns are in alphabetical order, whatever is asked for.
  const table = String(run('wbem/wmic.exe', 'process', 'get', 'ParentProcessId,ProcessId').stdout).replaceAll('\0', '');
  const family = new Set<number>();
  for (const [, parent, child] of table.matchAll(/(\d+) +(\d+)/g)) {
    if (Number(child) === pid || family.has(Number(parent))) family.add(Number(child));
  }
  return family.add(pid);
}

/** Ends a process and all that it started. `kill` ends one, where `taskkill` is missing or refuses. */
export function killTree(pid: number, kill: (pid: number) => void): void {
  if (run('taskkill.exe', '/PID', String(pid), '/T', '/F').status === 0) return;
  for (const member of withDescendants(pid)) kill(member);
}
