import type { Finding, Log, Match, Reader, Remark } from '../../matcher.js';
import { ClosingLine } from '../../reading/closing-line.js';
import { placeOf } from '../../reading/fields.js';
import {
  capturedOutput,
  linesSince,
  linesWhile,
  MAX_FRAMES,
  MAX_MESSAGE_LINES,
  paragraph,
} from '../../reading/message-text.js';
import { inDoctest } from './rust-doctest.js';

// thread 'splits' (17074) panicked at src/lib.rs:7:5:
const PANIC =
  /^(?:test (?<test>\S+) (?:- should panic )?\.\.\. |\s*)thread '(?<thread>[^']*)' (?:\(\d+\) )?(?:panicked at (?<rest>.*)|(?<overflow>has overflowed its stack))/;
const PLACE = /^(?<file>.+):(?<line>\d+):(?<column>\d+):$/;
// Before Rust 1.73 the place came last: panicked at 'the message', src/lib.rs:7:5
const OLD_PLACE = /', (?<file>[^']+\.rs):(?<line>\d+)(?::(?<column>\d+))?$/;
const AFTER_MESSAGE =
  /^ *(?:note: (?:[Rr]un with|panic did not)|stack backtrace:|thread '|---- .+ std(?:out|err) ----|(?:failures|successes):$|test \S+ .*\.\.\. |test result: |error[:[]|ok$|FAILED$|make\b.*\*\*\*)/;
const BACKTRACE = /^ *(?:stack backtrace:$|\d+: | at )/;
const FRAME = /^ +at (?<file>.+?):(?<line>\d+)(?::(?<column>\d+))?$/;
// ---- cart::splits stdout ----, or ---- src/lib.rs - next (line 3) stdout ----
const SECTION = /^ *---- (?<test>.+) stdout ----$/;
const DOCTEST = /^(?<file>.+?) - (?:\S+ )?\(line (?<line>\d+)\)/;
// How a test fails without a panic.
const OTHER_FAILURE =
  /^(?:note: (?=test did not)|(?=Error: |Test compiled successfully, but|Test executable succeeded, but))(?<message>.+?)(?: at (?<file>\S+\.rs):(?<line>\d+):(?<column>\d+))?$/;
const BOUNDARY = /^ *(?:test result: (?<result>ok|FAILED)|running \d+ tests?$)/;

/** The failed tests, which are listed above the result. A run that starts first means that we are in none. */
function failedTests(line: string, log: Log, offset: number): Set<string> | 'no run' | undefined {
  const groups = BOUNDARY.exec(line)?.groups;
  if (!groups?.result) return groups && 'no run';
  const names = new Set<string>();
  for (let above = offset - 2; groups.result === 'FAILED' && log.line(above)?.startsWith('    '); above--) {
    names.add(log.line(above)?.trim() ?? '');
  }
  return groups.result === 'FAILED' && names.size === 0 ? 'no run' : names;
}

function framesOf(backtrace: string[]): Remark[] {
  const frames = backtrace.flatMap((line, index) => {
    const groups = FRAME.exec(line)?.groups;
    const name = backtrace[index - 1]?.replace(/^ *\d+: +(?:0x\w+ - )?/, '');
    return groups ? [{ ...placeOf(groups), message: `in ${name}` }] : [];
  });
  return frames.slice(0, MAX_FRAMES);
}

/** The lines of a message that is quoted and followed by its place, which may hold blank lines. */
function oldMessage(first: string, log: Log): string[] {
  const goesOn = (line: string, at: number) =>
    !OLD_PLACE.test(at === 1 ? first : (log.line(at - 1) ?? '')) && !AFTER_MESSAGE.test(line);
  return [first, ...linesWhile(log, 1, goesOn)];
}

/** A test's captured output has a clear end. Anywhere else, a blank line below the first ends the message. */
function readPanic(rest: string, isCaptured: boolean, log: Log): { lines: number; text: string[]; trace: Remark[] } {
  const isOld = rest.startsWith("'");
  const inMessage = (line: string, at: number): boolean =>
    (isCaptured || at === 1 || line !== '') && !AFTER_MESSAGE.test(line);
  const lines = isOld ? oldMessage(rest.slice(1), log) : [rest, ...linesWhile(log, 1, inMessage)];
  const groups = (isOld ? OLD_PLACE.exec(lines.at(-1) ?? '') : PLACE.exec(rest))?.groups ?? {};
  const text = isOld ? lines.map((line) => line.replace(OLD_PLACE, '')) : lines.slice(1);
  const gap = log.line(lines.length) === '' ? 1 : 0;
  const backtrace = linesWhile(log, lines.length + gap, (line) => BACKTRACE.test(line));
  const place = placeOf(groups);
  const callers = framesOf(backtrace).filter(({ line, column }) => line !== place.line || column !== place.column);
  const trace = [{ ...place, message: 'panicked here' }, ...callers];
  return { lines: lines.length + (backtrace.length && gap + backtrace.length), text, trace };
}

function readOtherFailure(test: string, log: Log): Match {
  const output = linesWhile(log, 1, (line) => !/^ *(?:---- .+ stdout ----|failures:$|successes:$)/.test(line));
  const isToldBelow = output.some((line) => PANIC.test(line) || /^error[:[]/.test(line));
  const groups = OTHER_FAILURE.exec(output.findLast((line) => OTHER_FAILURE.test(line)) ?? '')?.groups;
  if (!groups || isToldBelow) return { lines: 1, findings: [] };
  const place = placeOf(groups.file ? groups : (DOCTEST.exec(test)?.groups ?? {}));
  const finding: Finding = {
    ...place,
    severity: 'error',
    message: `${test}: ${groups.message}`,
    test,
    failedTest: true,
    output: capturedOutput(
      output.slice(
        0,
        output.findLastIndex((line) => OTHER_FAILURE.test(line)),
      ),
    ),
  };
  return { lines: 1 + output.length, findings: [finding] };
}

/** Reads the panics of programs and failed tests. Tests that pass may panic too, and say so under `--nocapture`. */
export function panicReader(): Reader {
  const verdict = new ClosingLine(failedTests);
  let section: string | undefined;

  const hasPassed = (test: string | undefined, log: Log): boolean => {
    const failed = verdict.ahead(log);
    if (!(failed instanceof Set)) return false;
    return test === undefined ? failed.size === 0 : !failed.has(test);
  };

  return (line, log) => {
    if (BOUNDARY.test(line)) {
      verdict.forget();
      section = undefined;
      return undefined;
    }
    const heading = SECTION.exec(line)?.groups?.test;
    if (heading) {
      section = heading;
      return hasPassed(heading, log) ? undefined : readOtherFailure(heading, log);
    }
    const groups = PANIC.exec(line)?.groups;
    if (!groups) return undefined;
    const { thread = '', rest = '', overflow } = groups;
    if (overflow) return { lines: 1, findings: [{ severity: 'error', message: `thread '${thread}' ${overflow}` }] };
    // The test harness names a thread after its test.
    const test = section ?? groups.test ?? (/^(?!main$)[\w:]+$/.test(thread) ? thread : undefined);
    const { lines, text, trace } = readPanic(rest, section !== undefined, log);
    if (hasPassed(test, log)) return { lines, findings: [] };
    const doctest = DOCTEST.exec(test ?? '')?.groups;
    const finding: Finding = {
      severity: 'error',
      failedTest: true,
      test,
      output: section && capturedOutput(linesSince(log, (above) => SECTION.test(above), MAX_MESSAGE_LINES)),
      message: `${test ?? `thread '${thread}'`} panicked: ${paragraph(text)}`,
      trace: doctest ? inDoctest(trace, placeOf(doctest), text) : trace,
    };
    return { lines, findings: [finding] };
  };
}
