import type { Log, Match, Matcher, Remark } from '../../matcher.js';
import { firstOf, type Groups, groupsIn, onLine, placeOf } from '../../reading/fields.js';
import { hasSource, importerOf, unparsedPlaceOf } from '../../reading/javascript/v8-stack.js';
import { before, linesWhile, MAX_FRAMES, ofTest, paragraph } from '../../reading/message-text.js';

//  FAIL  test/a.test.js > cart > adds, or  FAIL  test/a.test.js [ test/a.test.js ]
const FAILURE = /^ FAIL {2}(?:\|[^|]+\| | \S+ {2})?(?<file>\S.*?\.\w+) (?:> (?<name>.+)|\[ .*)$/;
// ⎯⎯⎯ Unhandled Rejection ⎯⎯⎯
const UNHANDLED = /^⎯+ (?<name>Unhandled Rejection|Uncaught Exception|Unhandled Error) ⎯/;
//  ❯ run src/a.js:3:7
const FRAME = /^ ❯ (?<file>.+):(?<line>\d+):(?<column>\d+)$/;
//       3|   expect(sum).toBe(5);
const CODE_FRAME = /^ +(?<line>\d+)\| (?<source>.*)/;
const MOST_FRAME_LINES = 4;

function quotedBelow(body: string[], at: number, line: string | undefined): string | undefined {
  const below = body.slice(at + 1, at + 1 + MOST_FRAME_LINES);
  const rows = before(below, (next) => FRAME.test(next));
  return groupsIn(rows, CODE_FRAME).find((row) => row.line === line)?.source;
}

/** The function's name is optional and a path may hold spaces, so there are two readings. */
function frameOf(line: string, at: number, body: string[]): Remark[] {
  const frame = FRAME.exec(line)?.groups;
  if (!frame?.file) return [];
  const afterName = frame.file.slice(frame.file.indexOf(' ') + 1);
  if (!hasSource(afterName)) return [];
  const [file, other] = /^[^ ]*[\\/]/.test(frame.file) ? [frame.file, afterName] : [afterName, frame.file];
  const source = quotedBelow(body, at, frame.line);
  return [{ ...placeOf(frame), file, source, spellings: [other], message: 'called from here' }];
}

function read(head: Groups, log: Log): Match {
  // Tests that failed with the same error are listed together.
  const others = linesWhile(log, 1, (next) => FAILURE.test(next));
  const body = linesWhile(log, 1 + others.length, (next) => !/^(?:⎯| FAIL {2}| Test Files )/.test(next));
  const names = [head, ...groupsIn(others, FAILURE)].flatMap(({ name }) => name ?? []);
  const text = paragraph(before(body, (next) => next.startsWith(' ❯ ')));
  const unparsed = head.name ? [] : unparsedPlaceOf(body);
  const trace = [...unparsed, ...body.flatMap(frameOf).slice(0, MAX_FRAMES), ...importerOf(text)];
  if (head.file) trace.push({ file: head.file, message: 'the suite' });
  const failure = ofTest(names.join('\n'), text);
  return { lines: 1 + others.length + body.length, findings: [{ severity: 'error', ...failure, trace }] };
}

export const vitest: Matcher = {
  name: 'vitest',
  readsTests: true,
  reads: 'Vitest',
  prefilter: { lineStart: / FAIL {2}|⎯+ Un/ },
  reader: () => firstOf(onLine(FAILURE, read), onLine(UNHANDLED, read)),
};
