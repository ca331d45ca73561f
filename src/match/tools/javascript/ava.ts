import type { Finding, Log, Match, Matcher, Reader } from '../../matcher.js';
import { groupsIn, placeOf } from '../../reading/fields.js';
import { framesOf, isFrame } from '../../reading/javascript/v8-stack.js';
import { isBlank, linesWhile, ofTest, paragraph } from '../../reading/message-text.js';

//   ✘ [fail]: cart › adds Error thrown in test
const FAILED = /^ {2}[✘✖×] \[fail\]: (?<text>.+)/;
const RULE = '  ─';
const CRASH = /^ {2}(?:Uncaught exception|Unhandled rejection) in (?<file>.+)/;
//   test/a.js:4, above the quoted source
const PLACE = /^ {2}(?<file>[^\s:›][^:]*):(?<line>\d+)$/;
const QUOTED = /^ {3,}\d+:(?: |$)/;
const OWN_FRAME = /^ {2}› /;
const MOST_FAILED = 1000;

function failureOf(title: string, body: string[]): Finding {
  const place = groupsIn(body, PLACE)[0];
  // AVA prints its own frames as URLs of relative paths.
  const lines = body.map((line) =>
    OWN_FRAME.test(line) ? `  at ${line.slice(4).replace(/file:\/\/(?!\/)/, '')}` : line,
  );
  const text = lines.filter((line) => !isFrame(line) && !QUOTED.test(line) && !PLACE.test(line));
  const trace = framesOf(lines);
  if (place && trace.length === 0) trace.push({ ...placeOf(place), message: 'the assertion' });
  return { severity: 'error', ...ofTest(title, paragraph(text)), trace };
}

const bodyOf = (log: Log): string[] =>
  linesWhile(log, 1, (line) => isBlank(line) || (/^ {2}(?![─✘✖×✔√])/.test(line) && !CRASH.test(line)));

/** Between two rules, each failure is told under its title. Only the list above shows which lines are titles. */
function readFailures(log: Log, failed: string[]): Match {
  const body = bodyOf(log);
  const failures: { title: string; lines: string[] }[] = [];
  for (const [index, line] of body.entries()) {
    const title = line.slice(2);
    const next = failed[failures.length];
    const isTitle = title !== '' && isBlank(body[index - 1]) && `${next} `.startsWith(`${title} `);
    if (isTitle) failures.push({ title, lines: [] });
    else failures.at(-1)?.lines.push(line);
  }
  return { lines: 1 + body.length, findings: failures.map(({ title, lines }) => failureOf(title, lines)) };
}

function reader(): Reader {
  const failed: string[] = [];
  return (line, log) => {
    if (line === RULE) return failed.length > 0 ? readFailures(log, failed.splice(0)) : undefined;
    const file = CRASH.exec(line)?.groups?.file;
    if (file) {
      const body = bodyOf(log);
      const finding = failureOf(line.trim(), body);
      finding.trace?.push({ file, message: 'the suite' });
      return { lines: 1 + body.length, findings: [finding] };
    }
    const text = FAILED.exec(line)?.groups?.text;
    if (text && failed.length < MOST_FAILED) failed.push(text);
    return text ? { lines: 1, findings: [] } : undefined;
  };
}

export const ava: Matcher = {
  name: 'ava',
  readsTests: true,
  reads: 'AVA',
  prefilter: { lineStart: / {2}(?:─|[✘✖×] \[fail|Uncaught exception in |Unhandled rejection in )/ },
  reader,
};
