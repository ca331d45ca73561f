// Parses a job's log as GitHub's runner writes it.
import { withoutEscapes } from '../output/clean.js';
import type { JobLog, Known, Step } from './job-log.js';

/** Every block of 2 MiB starts with a byte-order mark. The further lines of a message have no time. */
const TIME = /^\uFEFF?(?:\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{7}Z(?: |$))?/;
const HEADER = '##[group]Run ';
const SCRIPT_COLOUR = '\x1b[36;1m';
const LONGEST_HEADER = 5000;
// actions/checkout@v4      ./.github/actions/build      docker://alpine
const ACTION = /^(?:[\w.-]+\/\S+@\S+|\.?\/\S*|docker:\/\/\S+)$/;
const ENDING =
  /^##\[error\](?:Process completed with exit code (?<code>-?\d+)\.$|(?<cancelled>The operation was canceled\.$)|The action .*has timed out)/;
/** The runner's own work after a step opens with one of these. */
const CLEANUP =
  /^(?:Post job cleanup\.$|Cleaning up orphan processes$|Stop and remove container|Print service container logs|Evaluate and set job outputs$|Prepare all required actions$|A job completed hook )/;
/** The runner prints this ahead of the step that it is about. */
const DEPRECATION = /^Node(?:\.js)? \d+ is (?:being )?deprecated/;
const MARKER = /^##\[(error|warning|notice|group|endgroup|debug|command|(?:start|end)-action)(?: [^\]]*)?\]/;
// src/a.ts(3,1): …      vet: a.go:3:1: …      an indented row of ESLint      fatal error: …
const NEEDS_NO_LABEL = /^\s|^\S+[:(]\d|\.\w{1,10}[:(]\d|^\W*(?:fatal )?(?:error|warning)\b/i;

const textOf = (line = ''): string => line.replace(TIME, '');
const timeOf = (line = ''): number => Date.parse(TIME.exec(line)?.[0].trim() ?? '');

type Header = Pick<Step, 'name' | 'script' | 'folder' | 'isRunners'>;

/** A build may open a group that is called "Run …" too, but that has neither a shell nor an action's inputs. */
function headerAt(lines: string[], at: number): (Header & { length: number }) | undefined {
  if (!lines[at]?.includes(HEADER) || !textOf(lines[at]).startsWith(HEADER)) return undefined;
  const name = textOf(lines[at]).slice(HEADER.length).trim();
  const body: string[] = [];
  for (let next = at + 1; textOf(lines[next]) !== '##[endgroup]'; next++) {
    if (next >= lines.length || body.length > LONGEST_HEADER || textOf(lines[next]).startsWith(HEADER))
      return undefined;
    body.push(withoutEscapes(textOf(lines[next])));
  }
  const length = body.length + 2;
  const shell = body.findIndex((line) => line.startsWith('shell: '));
  if (shell >= 0) return { name, length, script: body.slice(0, shell).join('\n').trim() };
  if (!ACTION.test(name) || !/^(?:with:|env:|)$/.test(body[0] ?? '')) return undefined;
  return { name, length, folder: /^ {2}working-directory: (.+)/m.exec(body.join('\n'))?.[1] };
}

/** A line as its tool printed it. A message that had only the marker to tell its severity gets a label in its place. */
function withoutMarker(text: string): string[] {
  const [marker, kind] = MARKER.exec(text) ?? [];
  if (!marker) return [text];
  const rest = text.slice(marker.length);
  if (kind === 'group') return [`::group::${rest}`];
  if (kind === 'endgroup') return ['::endgroup::'];
  if (kind === 'notice') return [rest];
  if (kind !== 'error' && kind !== 'warning') return [];
  return [NEEDS_NO_LABEL.test(withoutEscapes(rest)) ? rest : `${kind === 'error' ? 'Error' : 'Warning'}: ${rest}`];
}

/** The runner's word on a step comes last. If output follows it, the build printed it. */
function endingOf(texts: string[]): Step['status'] | undefined {
  const last = texts.findLast(
    (text) => ENDING.test(text) || (text !== '' && !MARKER.test(text) && !DEPRECATION.test(text)),
  );
  const ending = ENDING.exec(last ?? '')?.groups;
  if (!ending) return undefined;
  if (ending.code) return 'failed';
  return ending.cancelled ? 'cancelled' : 'timed-out';
}

/** The step that these lines are the output of, and the cleanup that follows the last step. */
function stepsOf(header: Header, first: string, lines: string[]): Step[] {
  const all = lines.map(textOf);
  const lastEnding = all.findLastIndex((text) => ENDING.test(text));
  const cleanup = header.isRunners ? -1 : all.findIndex((text, at) => at > lastEnding && CLEANUP.test(text));
  const toStep = (named: Header, from: number, to: number): Step => {
    const texts = all.slice(from, to);
    const ending = endingOf(texts);
    // An action has no exit code in the log: its own error is all that tells of a failure.
    const hasFailed = named.script === undefined && named.name && texts.some((text) => text.startsWith('##[error]'));
    const exitCode = from === 0 ? ENDING.exec(all[lastEnding] ?? '')?.groups?.code : undefined;
    return {
      ...named,
      exitCode: exitCode ? Number(exitCode) : undefined,
      output: texts.filter((_, at) => !ending || from + at !== lastEnding).flatMap(withoutMarker),
      status: ending ?? (hasFailed ? 'failed' : 'passed'),
      startedAt: timeOf(from === 0 ? first : lines[from]),
      endedAt: timeOf(lines.slice(from, to).findLast((line) => timeOf(line)) ?? first),
    };
  };
  if (cleanup < 0) return [toStep(header, 0, all.length)];
  return [toStep(header, 0, cleanup), toStep({ name: all[cleanup] ?? '', isRunners: true }, cleanup, all.length)];
}

/** actions/checkout prints its commit below `git log`. A job may check out other repositories beside its own. */
export function commitIn(lines: string[], repository = ''): string | undefined {
  const commits: string[] = [];
  let isOwn = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    if (line.includes('  repository: ')) isOwn = line.toLowerCase().endsWith(` ${repository.toLowerCase()}`);
    if (!line.includes(' log -1 --format=')) continue;
    const commit = /^'?([\da-f]{40,64})'?$/.exec(textOf(lines[at + 1]))?.[1];
    if (commit && isOwn) return commit;
    if (commit) commits.push(commit);
  }
  return commits[0];
}

/** `opening` is the name for what comes before the first header. */
export function parseRunnerLog(lines: string[], known: Known = {}, opening = ''): JobLog {
  const { start = NaN, end = NaN } = known;
  const steps: Step[] = [];
  const isWhole = textOf(lines[0]).startsWith('Current runner version');
  const first: Header = isWhole ? { name: 'Set up job', isRunners: true } : { name: opening };
  let open = { header: first, at: 0, from: 0 };
  const inPeriod: Header[] = [];
  // The API's time for the end of the failed step is only good to a second, and this line tells where in it.
  const ending = lines.findIndex(
    (line) =>
      line.includes('##[error]') && ENDING.test(textOf(line)) && timeOf(line) >= end && timeOf(line) < end + 1000,
  );
  let isColoured = false;
  for (let at = 0; at < lines.length; at++) {
    const found = headerAt(lines, at);
    if (!found) continue;
    // Unless the log has lost its colours, a script with none was printed by the build.
    const hasColour = textOf(lines[at + 1]).startsWith(SCRIPT_COLOUR);
    if (isColoured && !hasColour && found.script !== undefined) continue;
    isColoured ||= hasColour;
    const time = timeOf(lines[at]);
    const isInScript = inPeriod.length > 0 && inPeriod.every(({ script }) => script !== undefined);
    // The steps before the failed one may share its first second.
    const hasBegun = time >= start + 1000 || known.step === `Run ${open.header.name}`;
    // A script has no steps inside, so the failed one printed any header that comes before its end.
    if (isInScript && hasBegun && (time < end || at < ending)) continue;
    if (time >= start) inPeriod.push(found);
    if (at > 0) steps.push(...stepsOf(open.header, lines[open.at] ?? '', lines.slice(open.from, at)));
    const { length, ...header } = found;
    open = { header, at, from: at + length };
    at += length - 1;
  }
  steps.push(...stepsOf(open.header, lines[open.at] ?? '', lines.slice(open.from)));
  const name = /^Complete job name: (.+)/m.exec(isWhole ? (steps[0]?.output.join('\n') ?? '') : '')?.[1];
  return { name, commit: commitIn(lines, known.repository), steps };
}
