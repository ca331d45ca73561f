// What `--ub-debug` and a debug run show of the choices that were made. The lines are held back until the run has ended,
// as a build may mask a secret after it has printed it.

const MOST_LINES = 20_000;

let lines: string[] | undefined;
let leftOut = 0;

export function startTrace(): void {
  lines = [];
}

export const isTracing = (): boolean => lines !== undefined;

/** Notes one choice. `step` is the pass or stage that made it. `describe` is called only if a trace was asked for. */
export function trace(step: string, describe: () => string): void {
  if (!lines) return;
  if (lines.length < MOST_LINES) lines.push(`${step}: ${describe()}`);
  else leftOut += 1;
}

/** Gives the lines so far, and forgets them. They may hold secrets, which the caller must remove. */
export function takeTrace(): string[] {
  const taken = lines?.splice(0) ?? [];
  if (leftOut > 0) taken.push(`trace: ${leftOut} more lines are left out`);
  leftOut = 0;
  return taken;
}
