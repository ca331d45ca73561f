import type { Log, Match, Remark } from '../../matcher.js';
import { linesWhile, placeOf } from '../../reading/fields.js';
import { MAX_FRAMES, paragraph } from '../../reading/message-text.js';

const CRASH = /^(?:panic: |fatal error: |SIG[A-Z]+: )/;
const GOROUTINE = /^(?:goroutine \d+ .*\]:|runtime stack:)$/;
// 	/app/tax/tax.go:4 +0x1a, under the name of the function
const FRAME = /^\s+(?<file>\S.*?\.(?:go|s)):(?<line>\d+)(?: \+0x\w+| fp=.*| \+0x\w+ fp=.*)?$/;
const BETWEEN_FRAMES = /^(?:$|created by |\.\.\..*elided)/;
const FAILED_TEST = /^ *--- FAIL: (?<test>\S+)/;
const RACE_END = '==================';

function framesOf(stack: string[]): Remark[] {
  const frames: Remark[] = [];
  for (const [index, line] of stack.entries()) {
    const groups = FRAME.exec(line)?.groups;
    const name = stack[index - 1]?.trim().replace(/\([^()]*\)$/, '') ?? '';
    if (!groups || /^(?:created by )?(?:runtime\.|testing\.|panic$)/.test(name)) continue;
    // Under -trimpath a path starts with the module's name, of which the repository knows nothing.
    const inModule = /^[\w-]+\.[\w.-]+\/[^@]+$/.test(groups.file ?? '') ? groups.file?.split('/') : undefined;
    const own = inModule && { spellings: inModule.slice(-1), within: inModule.slice(0, -1).join('/') };
    frames.push({ ...placeOf(groups), ...own, message: name.startsWith('created by') ? name : `in ${name}` });
    if (frames.length === MAX_FRAMES) break;
  }
  return frames;
}

/** Every goroutine's stack: after a timeout or a deadlock the first need not be ours. */
function stacksAt(log: Log, from: number): string[] {
  const lines: string[] = [];
  for (let line = log.line(from); line !== undefined; line = log.line(from + lines.length)) {
    const next = log.line(from + lines.length + 1) ?? '';
    if (GOROUTINE.test(line) || BETWEEN_FRAMES.test(line) || FRAME.test(line) || FRAME.test(next)) lines.push(line);
    else break;
  }
  return lines;
}

function readPanic(line: string, log: Log): Match | undefined {
  const more: string[] = [];
  for (let next = log.line(1); !GOROUTINE.test(next ?? ''); next = log.line(1 + more.length)) {
    if (next === undefined || CRASH.test(next) || more.length > 100) return undefined;
    more.push(next);
  }
  const stack = stacksAt(log, 1 + more.length);
  const test = FAILED_TEST.exec(log.line(-1) ?? '')?.groups?.test;
  const first = line.replace(/ \[recovered[^[]*\]$/, '');
  const text = [test ? `${test}: ${first}` : first, ...more.filter((next) => next.trim() !== first)];
  return {
    lines: 1 + more.length + stack.length,
    findings: [{ severity: 'error', message: paragraph(text), trace: framesOf(stack) }],
  };
}

function readRace(log: Log): Match {
  const report = linesWhile(log, 1, (line) => /^(?:$| {2}|[A-Z][a-z]+ .*:$)/.test(line));
  const accesses = report.filter((line) => / at 0x\w{1,16} by /.test(line));
  // Addresses and goroutine numbers differ from run to run, and would keep repeats apart.
  const kinds = accesses.map((line) => line.slice(0, line.indexOf(' at 0x')).toLowerCase());
  return {
    lines: 1 + report.length + (log.line(1 + report.length) === RACE_END ? 1 : 0),
    findings: [
      { severity: 'error', message: `DATA RACE: ${kinds.slice(0, 2).join(' and ')}`, trace: framesOf(report) },
    ],
  };
}

/** Reads a panic, a fatal error of the runtime or a report of the race detector. */
export function readCrash(line: string, log: Log): Match | undefined {
  if (line === 'WARNING: DATA RACE') return readRace(log);
  return CRASH.test(line) ? readPanic(line, log) : undefined;
}
