import type { Finding, Log, Match, Matcher, Remark } from '../../matcher.js';
import { PATH } from '../../reading/c/c-family.js';
import { findingOf, firstOf, type Groups, onLine, severityOf } from '../../reading/fields.js';
import { linesWhile, MAX_FRAMES } from '../../reading/message-text.js';
import { frameOf, isFrame } from './native-frames.js';
import { readValgrind } from './valgrind.js';

// ==4021==ERROR: AddressSanitizer: heap-use-after-free on address 0x6020 at pc 0x55d0 bp 0x7ffc sp 0x7ffc
// WARNING: ThreadSanitizer: data race (pid=4021)
const REPORT = /^(?:==[\w.=-]+== ?)?(?<severity>ERROR|WARNING): (?<tool>\w+Sanitizer|libFuzzer): (?<what>.*)/;
const PARTICULARS = / (?:on (?:unknown )?(?:address )?0x|at pc |\(pc |\(pid=)/;
const ACCESS = /^(?:READ|WRITE|Read|Write|Atomic \w+) of size \d+|^The signal is caused by .*|^Hint: .*/;
// Direct leak of 40 byte(s) in 1 object(s) allocated from:
const LEAK = /^(?<message>(?:Direct|Indirect) leak of .*) allocated from:$/;
// src/list.c:12:9: runtime error: signed integer overflow: ...
const UNDEFINED = new RegExp(`^(?<file>${PATH}):(?<line>\\d+)(?::(?<column>\\d+))?: runtime error: (?<message>.*)`);
// app: src/list.c:12: int last(list*): Assertion `n > 0' failed.                    glibc
const GLIBC_ASSERT = new RegExp(`^(?:[^:]+: )?(?<file>${PATH}):(?<line>\\d+): .*?(?<message>Assertion [\`'‘].*)`);
// Assertion failed: (n > 0), function last, file list.c, line 12.                   macOS, BSD, Windows
const BSD_ASSERT = /^(?<message>Assertion failed: .*?), file (?<file>[^,]+), line (?<line>\d+)\.?$/;
// Assertion failed: n > 0 (list.c: last: 12)                                        musl
const MUSL_ASSERT = /^(?<message>Assertion failed: .*) \((?<file>[^:()]+): [^:]+: (?<line>\d+)\)$/;

/** The most lines between a report's heading and its stack, or between two of its stacks. */
const GAP = 6;

interface Stack {
  /** The lines of text above the frames. */
  headings: string[];
  frames: Remark[];
  end: number;
}

function readStack(log: Log, from: number): Stack | undefined {
  const headings: string[] = [];
  for (let at = from; at < from + GAP; at++) {
    const line = log.line(at);
    if (line === undefined || line.startsWith('SUMMARY: ') || REPORT.test(line) || /:\d+: /.test(line)) break;
    if (isFrame(line)) {
      const lines = linesWhile(log, at, isFrame);
      return { headings, frames: lines.slice(0, MAX_FRAMES).flatMap(frameOf), end: at + lines.length };
    }
    if (line.trim()) headings.push(line.trim().replace(/^==\d+==/, ''));
  }
  return undefined;
}

/** The first stack is the fault's. The others say where the memory was freed or allocated, or what raced with it. */
function readReport({ severity, tool, what = '' }: Groups, log: Log): Match {
  if (what === 'detected memory leaks') return { lines: 1, findings: [] };
  const first = readStack(log, 1);
  const notes: Remark[] = [];
  let lines = first?.end ?? 1;
  for (let stack = first && readStack(log, lines); stack && notes.length < MAX_FRAMES; stack = readStack(log, lines)) {
    const heading = stack.headings.at(-1) ?? '';
    if (LEAK.test(heading)) break;
    notes.push(...stack.frames.slice(0, 3).map((frame) => ({ ...frame, message: `${heading} ${frame.message}` })));
    lines = stack.end;
  }
  // Addresses and process numbers differ from run to run, and would keep repeats of one fault apart.
  const [kind = what] = what.split(PARTICULARS, 1);
  const access = first?.headings.flatMap((heading) => ACCESS.exec(heading) ?? []) ?? [];
  const message = [`${tool}: ${kind}`, ...access].join('\n');
  return { lines, findings: [{ severity: severityOf(severity), message, trace: first?.frames, notes }] };
}

function readLeak({ message }: Groups, log: Log): Match {
  const stack = readStack(log, 1);
  const finding: Finding = { severity: 'error', message: `LeakSanitizer: ${message}`, trace: stack?.frames };
  return { lines: stack?.end ?? 1, findings: [finding] };
}

function readFault(groups: Groups, log: Log): Match {
  const frames = linesWhile(log, 1, isFrame);
  const finding = findingOf(groups, { trace: frames.slice(0, MAX_FRAMES).flatMap(frameOf) });
  // The innermost frame is the place of the fault over again.
  if (finding.trace?.[0]?.line === finding.line) finding.trace?.shift();
  return { lines: 1 + frames.length, findings: [finding] };
}

const readGlibcAssert = onLine(GLIBC_ASSERT, readFault);

const read = firstOf(
  onLine(REPORT, readReport),
  onLine(LEAK, readLeak),
  ...[UNDEFINED, BSD_ASSERT, MUSL_ASSERT].map((pattern) => onLine(pattern, readFault)),
  (line, log) => (line.endsWith(' failed.') ? readGlibcAssert(line, log) : undefined),
  readValgrind,
);

export const sanitizer: Matcher = {
  name: 'sanitizer',
  readsTests: true,
  reads: 'The sanitizers, valgrind and failed `assert`s',
  aliases: ['sanitizers', 'asan', 'lsan', 'ubsan', 'tsan', 'msan', 'libfuzzer', 'valgrind', 'memcheck', 'assert'],
  prefilter: {
    afterColon: / (?:[A-Z][A-Za-z]{3,16}Sanitizer:|runtime error: |Assertion [`'‘f]|(?:Direct|Indirect) leak|==\d)/,
    lineStart: /==\d+==|(?:Direct|Indirect) leak of |Assertion failed: /,
  },
  reader: () => read,
};
