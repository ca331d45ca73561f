// Parses what act prints, in which the lines of several jobs may alternate.
import { withoutEscapes } from '../output/clean.js';
import type { JobLog, Step } from './job-log.js';

// [CI/test]   | text      On a terminal, output has only the bar, and belongs to the job that spoke last.
const LINE = /^(?:\[(?<job>[^\]]+)\] +)?(?<text>.*)$/s;

function take(steps: Step[], text: string): void {
  const step = steps.at(-1);
  const name = /^⭐ +Run (?:Main )?(.*)/.exec(text)?.[1];
  const output = /^\| ?(.*)/s.exec(text)?.[1] ?? /^\S+ +(::(?:error|warning|notice)[ :].*)/s.exec(text)?.[1];
  const exitCode = /^exit(?:code '| status )(\d+)/.exec(text)?.[1];
  if (name || !step) {
    const isRunners = /^(?:Set up job|Complete job|Post .*)$/.test(name ?? '');
    steps.push({ name: name ?? '', isRunners, output: [], status: 'passed' });
    if (!name) take(steps, text);
  } else if (output !== undefined) step.output.push(output);
  else if (exitCode) step.exitCode = Number(exitCode);
  else if (/^❌ +Failure - /.test(text)) step.status = 'failed';
  else if (text === 'Failed but continue next step') step.status = 'passed';
  else if (/^🏁 +Job succeeded/.test(text)) for (const one of steps) one.status = 'passed';
  else if (/^🏁 +Job failed/.test(text) && steps.every(({ status }) => status === 'passed'))
    (steps.findLast(({ output }) => output.length > 0) ?? step).status = 'failed';
  else if (/^🐳 +docker exec /.test(text)) step.folder = / workdir=(.+)/.exec(text)?.[1];
  // act's own errors, such as an image that cannot be pulled, have no icon.
  else if (/^\w/.test(text)) step.output.push(text);
}

export function parseActLog(lines: Iterable<string>): JobLog[] {
  const jobs = new Map<string, Step[]>();
  let steps: Step[] | undefined;
  for (const line of lines) {
    const { job, text = '' } = LINE.exec(withoutEscapes(line))?.groups ?? {};
    if (job) {
      steps = jobs.get(job.trim()) ?? [];
      jobs.set(job.trim(), steps);
    }
    if (steps && (job || text.startsWith('|'))) take(steps, text);
  }
  return [...jobs].map(([name, steps]) => ({ name, steps }));
}
