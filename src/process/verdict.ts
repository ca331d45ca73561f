import { constants } from 'node:os';
import { EXIT } from '../fault.js';
import type { Exit } from './process.js';
import { signed } from './windows/exit-code.js';

/** How something that ran ended. */
export interface Verdict {
  status: 'passed' | 'failed' | 'timed-out' | 'cancelled';
  exitCode: number;
  /** Before `@retmap`. */
  rawExitCode?: number;
  signal?: string;
  /** One sentence on why it did not pass. */
  reason?: string;
  /** The config, an option or we ourselves are at fault, which no `fail-on` excuses. */
  inexcusable?: boolean;
  /** It is of a run that has already happened, and that we only explain, so it does not fail us. */
  isPast?: boolean;
}

export const PASSED: Verdict = { status: 'passed', exitCode: 0 };
export const CANCELLED: Verdict = { status: 'cancelled', exitCode: EXIT.interrupted };

/** Combines the verdicts of two things that ran in a row. The first failure decides. */
export function firstFailure(earlier: Verdict, later: Verdict): Verdict {
  if (earlier.status === 'passed') return later;
  return { ...earlier, reason: earlier.reason ?? later.reason, inexcusable: earlier.inexcusable || later.inexcusable };
}

/** Signal N counts as code −N, and shows as 256 − N. */
export function verdictOf({ code, signal, stopped }: Exit, retmap?: Map<number, number>): Verdict {
  const raw = signal ? -constants.signals[signal] : (code ?? EXIT.failed);
  const shown = (value: number): number => (value < 0 && value > -256 ? 256 + value : value);
  const facts = { rawExitCode: shown(raw), signal: signal ?? undefined };
  if (stopped === 'cancelled') return { ...facts, ...CANCELLED };
  if (stopped) return { ...facts, status: stopped, exitCode: EXIT.timedOut };
  const exitCode = shown(retmap?.get(raw) ?? retmap?.get(signed(raw)) ?? raw);
  return { ...facts, status: exitCode === 0 ? 'passed' : 'failed', exitCode };
}
