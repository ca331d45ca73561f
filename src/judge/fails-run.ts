import type { Options } from '../options/options.js';
import type { Verdict } from '../process/verdict.js';

/** Whether the step or the process should fail, which under `fail-on: never` differs from the verdict. */
export function failsRun({ status, inexcusable, isPast }: Verdict, { failOn }: Pick<Options, 'failOn'>): boolean {
  const isExcused = failOn === 'never' && !inexcusable && status !== 'cancelled';
  return status !== 'passed' && !isExcused && !isPast;
}
