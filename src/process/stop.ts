import { setTimeout as sleep } from 'node:timers/promises';
import { orUndefined } from '../fault.js';
import { familyOf } from './family.js';
import { killTree } from './windows/kill-tree.js';

const DEFAULT_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGKILL'];
/** The runner kills us 10 s after a cancellation, and the report needs its share of that. */
const ESCALATION_MS = 3000;
const POLL_MS = 20;

export interface Stoppable {
  pid: number;
  /** It leads a process group. Otherwise it shares ours, and its descendants are found one by one. */
  ownGroup: boolean;
  signals?: NodeJS.Signals[];
}

/** False if the process is gone. */
const send = (pid: number, signal: NodeJS.Signals | 0) => orUndefined(() => process.kill(pid, signal)) ?? false;

const withDescendants = (pids: number[]): number[] => [...new Set([...pids, ...familyOf(pids).map(({ pid }) => pid)])];

/** Ends a command and all that it started, by ever harder signals. The last is always SIGKILL. */
export async function stop(
  { pid, ownGroup, signals = DEFAULT_SIGNALS }: Stoppable,
  platform: NodeJS.Platform,
): Promise<void> {
  if (platform === 'win32') return killTree(pid, (member) => send(member, 'SIGKILL'));
  const ladder: NodeJS.Signals[] = signals.includes('SIGKILL') ? signals : [...signals, 'SIGKILL'];
  let targets = [ownGroup ? -pid : pid];
  for (const signal of ladder) {
    targets = (ownGroup ? targets : withDescendants(targets)).filter((target) => send(target, signal));
    if (signal === 'SIGKILL') return;
    for (const deadline = Date.now() + ESCALATION_MS / (ladder.length - 1); Date.now() < deadline; ) {
      targets = targets.filter((target) => send(target, 0));
      if (targets.length === 0) return;
      await sleep(POLL_MS);
    }
  }
}
