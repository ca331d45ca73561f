import type { Finding, Log, Match, Remark } from '../../matcher.js';
import { placeOf } from '../../reading/fields.js';
import { linesWhile, MAX_FRAMES, ofTest, paragraph } from '../../reading/message-text.js';

const CRASH = /^(?:panic: |fatal error: |SIG[A-Z]+: )/;
const GOROUTINE = /^(?:goroutine \d+ .*\]:|runtime stack:)$/;
// 	/app/tax/tax.go:4 +0x1a, under the name of the function
const FRAME = /^\s+(?<file>\S.*?\.(?:go|s)):(?<line>\d+)(?: \+0x\w+| fp=.*| \+0x\w+ fp=.*)?$/;
const BETWEEN_FRAMES = /^(?:$|created by |\.\.\..*elided)/;
const FAILED_TEST = /^ *--- FAIL: (?<test>\S+)/;
const MAX_PANIC_LINES = 101;
const RACE_END = '==================';

/** Go gives line 1 to code that has no line of its own, such as the jump of a tight loop. */
function firstStatementOf(qualified: string): Remark['lineIn'] {
  const name = ` ${qualified.slice(qualified.lastIndexOf('.') + 1)}(`;
  return (lines) => {
    const at = lines.findIndex((text) => text.startsWith('func ') && text.includes(name));
    return at < 0 ? 1 : at + (lines[at]?.trimEnd().endsWith('{') ? 2 : 1);
  };
}

/** A test that waits for its subtest is not where a program hangs, so its goroutine goes last. */
function waitingTestsLast(stacks: string[]): string[] {
  const goroutines = stacks.join('\n').split('\n\n');
  const waits = (stack: string): number => Number(/\]:\ntesting\.\(\*T\)\.(?:Run|Parallel)\(/.test(stack));
  return goroutines.sort((a, b) => waits(a) - waits(b)).flatMap((stack) => stack.split('\n'));
}

function framesOf(stack: string[]): Remark[] {
  const frames: Remark[] = [];
  for (const [index, line] of stack.entries()) {
    const groups = FRAME.exec(line)?.groups;
    const name = stack[index - 1]?.trim().replace(/\([^()]*\)$/, '') ?? '';
    if (!groups || /^(?:created by )?(?:runtime\.|testing\.|panic$)/.test(name)) continue;
    // Under -trimpath a path starts with the module's name, of which the repository knows nothing.
    const inModule = /^[\w-]+\.[\w.-]+\/[^@]+$/.test(groups.file ?? '') ? groups.file?.split('/') : undefined;
    const own = inModule && { spellings: inModule.slice(-1), within: inModule.slice(0, -1).join('/') };
    const lineIn = groups.line === '1' ? firstStatementOf(name) : undefined;
    frames.push({ ...placeOf(groups), ...own, lineIn, message: name.startsWith('created by') ? name : `in ${name}` });
    if (frames.length === MAX_FRAMES) break;
  }
  return frames;
}

/** Every goroutine's stack: after a timeout or a deadlock the first need not be ours. */
function stacksAt(log: Log, from: number): string[] {
  const isStack = (line: string) => GOROUTINE.test(line) || BETWEEN_FRAMES.test(line) || FRAME.test(line);
  return linesWhile(log, from, (line, at) => isStack(line) || FRAME.test(log.line(at + 1) ?? ''));
}

function readPanic(line: string, log: Log): Match | undefined {
  const more = linesWhile(log, 1, (next) => !GOROUTINE.test(next) && !CRASH.test(next), MAX_PANIC_LINES);
  if (!GOROUTINE.test(log.line(1 + more.length) ?? '')) return undefined;
  const stack = stacksAt(log, 1 + more.length);
  const test = FAILED_TEST.exec(log.line(-1) ?? '')?.groups?.test;
  const first = line.replace(/ \[recovered[^[]*\]$/, '');
  const text = [first, ...more.filter((next) => next.trim() !== first)];
  const finding: Finding = {
    severity: 'error',
    ...ofTest(test, paragraph(text), ': '),
    trace: framesOf(waitingTestsLast(stack)),
  };
  return { lines: 1 + more.length + stack.length, findings: [finding] };
}

function readRace(log: Log): Match {
  const report = linesWhile(log, 1, (line) => /^(?:$| {2}|[A-Z][a-z]+ .*:$)/.test(line));
  const accesses = report.filter((line) => / at 0x\w{1,16} by /.test(line));
  // Addresses and goroutine numbers differ from run to run, and would keep repeats apart.
  const kinds = accesses.map((line) => line.slice(0, line.indexOf(' at 0x')).toLowerCase());
  const message = `DATA RACE: ${kinds.slice(0, 2).join(' and ')}`;
  const lines = 1 + report.length + (log.line(1 + report.length) === RACE_END ? 1 : 0);
  return { lines, findings: [{ severity: 'error', message, trace: framesOf(report) }] };
}

/** Reads a panic, a fatal error of the runtime or a report of the race detector. */
export function readCrash(line: string, log: Log): Match | undefined {
  if (line === 'WARNING: DATA RACE') return readRace(log);
  return CRASH.test(line) ? readPanic(line, log) : undefined;
}
