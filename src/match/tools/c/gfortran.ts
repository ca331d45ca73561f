import type { Finding, Log, Match, Matcher, Place, Remark } from '../../matcher.js';
import { PATH } from '../../reading/c/c-family.js';
import { findingWithRule } from '../../reading/c/gcc-record.js';
import { onLine, placeOf } from '../../reading/fields.js';
import { linesWhile, MAX_FRAMES } from '../../reading/message-text.js';

// solver.f90:12:9:                 before version 5: solver.f90:12.9:
//
//    12 |   x = y + 1
//       |       1
// Error: Symbol ‘y’ at (1) has no IMPLICIT type
const LOCUS = new RegExp(`^(?<file>${PATH}):(?<line>\\d+)(?:[:.](?<column>\\d+)(?:-(?<endColumn>\\d+))?)?:$`);
const MESSAGE = /^(?<severity>Error|Warning|Fatal Error|note|internal compiler error): (?<message>.*)/;
const QUOTED = /^ *(?<line>\d+) \| ?(?<source>.*)/;
const MARKS = /^(?: *\|)?[ ~]*[12][ ~12]*$/;
const INCLUDED = /^ +Included at /;
// With -fno-diagnostics-show-caret it is one line, or two for two places, the first of them saying only `(1)`.
const ONE_LINE = new RegExp(
  `^(?<file>${PATH}):(?<line>\\d+):(?<column>\\d+)(?:-(?<endColumn>\\d+))?: (?<severity>Error|Warning|Fatal Error): (?<message>.*)`,
);
// f951: Warning: Nonexistent include directory ‘mod’
const DRIVER = /^f951(?:\.exe)?: (?<severity>Error|Warning|Fatal Error): (?<message>.*)/;
// At line 7 of file solver.f90 (unit = 10, file = 'mesh.dat')
// Fortran runtime error: End of file
const RUNTIME_PLACE = /^At line (?<line>\d+) of file (?<file>.+?)(?: \(unit = .*)?$/;
const RUNTIME = /^Fortran runtime (?<severity>error|warning): (?<message>.*)/;

const FORTRAN = /\.(?:f(?:or|pp|tn|77|90|95|03|08|18)?|fypp)$/i;
/** The most lines that one locus and its source take. */
const LOCUS_LINES = 12;

/** The places of one locus, by the number that marks each. Two in the same file can share a locus. */
function markedPlaces(locus: Place, lines: string[]): Map<string, Place> {
  const places = new Map<string, Place>();
  for (const [index, marks] of lines.entries()) {
    if (index === 0 || !MARKS.test(marks)) continue;
    const quoted = QUOTED.exec(lines[index - 1] ?? '')?.groups;
    const line = quoted ? Number(quoted.line) : locus.line;
    const place = { ...(line === locus.line ? locus : { file: locus.file, line }), source: quoted?.source };
    for (const mark of marks.match(/[12]/g) ?? []) places.set(mark, place);
  }
  return places.size > 0 ? places : places.set('1', locus);
}

/** The lines from a locus down to the next locus or message, if they hold nothing but quoted source. */
function linesUnder(log: Log, at: number): string[] | undefined {
  const lines: string[] = [];
  for (let line = log.line(at + 1); line !== undefined; line = log.line(at + 1 + lines.length)) {
    if ((LOCUS.test(line) && !INCLUDED.test(line)) || MESSAGE.test(line)) return lines;
    const isQuoted = /^(?:$| *(?:\d+ )?\||\.{3})/.test(line) || INCLUDED.test(line) || MARKS.test(line);
    if (lines.length === LOCUS_LINES || !(isQuoted || MARKS.test(log.line(at + 2 + lines.length) ?? ''))) break;
    lines.push(line);
  }
  return undefined;
}

function readBlock(log: Log): Match | undefined {
  const places = new Map<string, Place>();
  let at = 0;
  for (let count = 0; count < 2; count++) {
    const locus = LOCUS.exec(log.line(at) ?? '')?.groups;
    const lines = locus && linesUnder(log, at);
    if (!locus || !lines) break;
    for (const [mark, place] of markedPlaces(placeOf(locus), lines)) places.set(places.has(mark) ? '2' : mark, place);
    at += 1 + lines.length;
  }
  const diagnostic = MESSAGE.exec(log.line(at) ?? '')?.groups;
  const [first] = places.values();
  const place = places.get('1') ?? first;
  if (!diagnostic || !place) return undefined;
  const isFortran = FORTRAN.test(place.file ?? '') || diagnostic.message?.includes('(1)') || place.source !== undefined;
  if (!isFortran) return undefined;
  if (diagnostic.severity === 'note') return { lines: at + 1, findings: [] };
  const other = places.get('2');
  const notes = other && other !== place ? [{ ...other, message: '(2)' }] : [];
  return { lines: at + 1, findings: [{ ...findingWithRule(diagnostic), ...place, notes }] };
}

// #3  0x55d1c2a4b1f2 in solve
// 	at /src/solver.f90:7
const FRAME_PLACE = new RegExp(`^\\s+at (?<file>${PATH}):(?<line>\\d+)$`);
const BACKTRACE = /^(?:$|#\d+ +0x|\s+at \S|Backtrace for this error:|Error termination\. Backtrace:)/;

function readCrash(finding: Finding, log: Log): Match {
  const lines = linesWhile(log, 1, (line) => BACKTRACE.test(line));
  const trace = lines.slice(0, 2 * MAX_FRAMES).flatMap((line, index): Remark[] => {
    const groups = FRAME_PLACE.exec(line)?.groups;
    return groups ? [{ ...placeOf(groups), message: lines[index - 1]?.replace(/^#\d+ +\w+ /, '') ?? '' }] : [];
  });
  return { lines: 1 + lines.length, findings: [{ ...finding, trace }] };
}

function readRuntime(line: string, log: Log): Match | undefined {
  const fault = RUNTIME.exec(line)?.groups;
  if (fault) return readCrash(findingWithRule({ ...RUNTIME_PLACE.exec(log.line(-1) ?? '')?.groups, ...fault }), log);
  const isSignal = line.startsWith('Program received signal ') && log.line(2) === 'Backtrace for this error:';
  return isSignal ? readCrash({ severity: 'error', message: line }, log) : undefined;
}

const readOneLine = onLine(ONE_LINE, (head, log) => {
  if (!FORTRAN.test(head.file ?? '')) return undefined;
  const second = head.message === '(1)' ? ONE_LINE.exec(log.line(1) ?? '')?.groups : undefined;
  if (!second) return { lines: 1, findings: [findingWithRule(head)] };
  const notes = [{ ...placeOf(second), message: '(2)' }];
  return { lines: 2, findings: [{ ...findingWithRule({ ...head, message: second.message }), notes }] };
});

const readDriver = onLine(DRIVER, (groups) => ({ lines: 1, findings: [findingWithRule(groups)] }));

export const gfortran: Matcher = {
  name: 'gfortran',
  reads: 'gfortran, and its runtime errors',
  aliases: ['fortran', 'f77', 'f95'],
  prefilter: {
    afterColon: /\d+(?:[.-]\d+){0,2}:(?:(?![ -~])| [EWF])/,
    lineStart: /f951|Fortran runtime |Program received signal /,
  },
  reader: () => (line, log) =>
    line.endsWith(':') ? readBlock(log) : (readDriver(line, log) ?? readOneLine(line, log) ?? readRuntime(line, log)),
};
