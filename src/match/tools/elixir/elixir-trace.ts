import type { Log, Remark } from '../../matcher.js';
import { groupsIn, onLine, placeOf, remarkOf } from '../../reading/fields.js';
import { before, linesWhile, MAX_FRAMES, paragraph } from '../../reading/message-text.js';
import { mixFileHints } from './module-hints.js';

// ** (KeyError) key :a not found
const EXCEPTION = /^\*\* \((?<type>[A-Z][\w.]*|exit|throw|EXIT from [^)]+)\) (?<message>.*)/;
// The compiler's exceptions start with a place: `a.ex:2:18: syntax error`, or `invalid syntax found on a.ex:2:18:`
const OWN_PLACE =
  /^(?:[a-z ]+ on )?(?<file>[^\s:][^:]*\.(?:exs?|[hl]?eex))(?::(?<line>\d+)(?::(?<column>\d+))?)?:(?: (?<message>.*))?$/;
//     (shop 0.1.0) lib/shop.ex:6: Shop.each/2
const FRAME =
  /^ {4,}(?:\((?<app>\w+)[^()]*\) )?(?<file>[^\s:(#][^:]*\.(?:exs?|erl|[hl]?eex)):(?<line>\d+): (?<name>.+)/;
const FRAME_WITHOUT_PLACE = /^ {4,}(?:\(\w+[^()]*\) (?:expanding |[:A-Z])|:\w+\.\w+[(/])/;
// Their paths, such as lib/task.ex, could pass for a project's own.
const STANDARD_APP = /^(?:elixir|ex_unit|mix|eex|iex|logger|stdlib|kernel|erts|compiler)$/;
const DRAWING = /^ *(?:(?:\d+ )?[│|]|└─|\.\.\.$)/;
const SUMMARY = /errors have been logged|^Compilation failed|^Encountered compilation errors/;
//   2) test splits (ShopTest)
const TEST =
  /^ {0,2}\d+\) (?<test>(?:test|doctest|property|feature) .+ \([\w.]+\)$|[A-Z][\w.]*: failure on setup_all.*)/;
const TEST_PLACE = /^ +(?<file>\S.*\.exs?):(?<line>\d+)$/;

function framesOf(lines: string[]): Remark[] {
  const frames = groupsIn(lines, FRAME).filter(({ app = '' }) => !STANDARD_APP.test(app));
  return frames.slice(0, MAX_FRAMES).map((groups) => {
    // In an umbrella project each application has a folder of its name.
    const spellings = groups.app ? [`${groups.app}/${groups.file}`] : undefined;
    return { ...remarkOf(groups, `in ${groups.name}`), ...mixFileHints(groups.file, groups.name), spellings };
  });
}

const isProse = (line: string): boolean => !FRAME.test(line) && !FRAME_WITHOUT_PLACE.test(line) && !DRAWING.test(line);

/** The lines under an exception, to the end of its stack. Unindented lines belong to it only if a stack follows. */
function bodyOf(log: Log): string[] {
  const lines: string[] = [];
  let hasStack = false;
  for (let line = log.line(1); line !== undefined && lines.length < 300; line = log.line(1 + lines.length)) {
    if (/^(?:\*\* \(|==| *(?:warning: |\d+\) ))/.test(line) || (hasStack && !line.startsWith('    '))) break;
    hasStack ||= FRAME.test(line);
    lines.push(line);
  }
  const end = hasStack ? -1 : lines.findIndex((line) => /^\S/.test(line));
  return end < 0 ? lines : lines.slice(0, end);
}

export const readException = onLine(EXCEPTION, ({ type, message = '' }, log) => {
  const body = bodyOf(log);
  const lines = 1 + body.length;
  // The logger reports processes that crash while the program, or a test that passes, goes on.
  if (SUMMARY.test(message) || log.line(-1)?.includes('[error] ')) return { lines, findings: [] };
  const own = OWN_PLACE.exec(message)?.groups;
  const prose = body.filter(isProse).map((next) => next.replace(/^ +error: /, ''));
  const text = paragraph([own ? (own.message ?? '') : message, ...prose]);
  const trace = framesOf(body);
  return { lines, findings: [{ ...placeOf(own), severity: 'error', message: `(${type}) ${text}`, trace }] };
});

export const readTestFailure = onLine(TEST, ({ test = '' }, log) => {
  const body = linesWhile(log, 1, (next) => next === '' || next.startsWith('     '));
  const start = TEST_PLACE.exec(body[0] ?? '')?.groups;
  if (!start && !test.includes('setup_all')) return undefined;
  const report = before(body, (next) => next.includes('The following output was logged:')).slice(start ? 1 : 0);
  const prose = report.filter((next) => isProse(next) && next.trim() !== 'stacktrace:').map((next) => next.slice(5));
  const message = `${test}: ${paragraph(prose).replace(/^\*\* /, '')}`;
  const trace = [...framesOf(report), ...(start ? [remarkOf(start, 'in this test')] : [])];
  return { lines: 1 + body.length, findings: [{ severity: 'error', test, message, trace }] };
});
