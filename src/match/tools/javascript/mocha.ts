import type { Log, Matcher, Reader } from '../../matcher.js';
import { framesOf, isFrame } from '../../reading/javascript/v8-stack.js';
import { before, isBlank, ofTest, paragraph } from '../../reading/message-text.js';

const TOTAL = /^ {2}(?<count>\d+) failing$/;
//   1) cart, with the rest of the title below it and a colon at its end
const ENTRY = /^ {2}\d+\) /;
// Timeout of 2000ms exceeded. ... (/src/test/a.js)
const TIMEOUT = /^ *Error: Timeout of \d+ms exceeded\.[^(]*\(\)[^(]*\((?<file>.+)\)$/;

/** An entry ends after its stack or, if it has none, at the next entry or two blank lines. */
function entryOf(log: Log): string[] {
  const lines: string[] = [];
  let inStack = false;
  for (let line = log.line(0); line !== undefined; line = log.line(lines.length)) {
    const ends = inStack ? !line.startsWith('  ') : line === '' && lines.at(-1) === '';
    if (lines.length > 0 && (ends || ENTRY.test(line))) break;
    inStack ||= isFrame(line);
    lines.push(line);
  }
  return lines;
}

function reader(): Reader {
  // Entries look like the progress above them, so only as many are read as the total announces.
  let awaited = 0;
  return (line, log) => {
    const total = TOTAL.exec(line)?.groups;
    if (total) {
      awaited = Number(total.count);
      return { lines: 1, findings: [] };
    }
    if (awaited === 0 || !ENTRY.test(line)) return undefined;
    awaited--;
    const entry = entryOf(log);
    const titleLines = Math.max(1, entry.findIndex((next) => next.endsWith(':')) + 1);
    const parts = entry.slice(0, titleLines).map((next) => next.replace(ENTRY, '').trim());
    const [first = '', ...rest] = before(entry.slice(titleLines), isFrame).filter((next) => !isBlank(next));
    const trace = framesOf(entry);
    const file = TIMEOUT.exec(first)?.groups?.file;
    if (file) trace.push({ file, message: 'the suite' });
    const failure = ofTest(parts.join(' ').replace(/:$/, ''), paragraph([first.trim(), ...rest]));
    return { lines: entry.length, findings: [{ severity: 'error', ...failure, trace }] };
  };
}

export const mocha: Matcher = {
  name: 'mocha',
  readsTests: true,
  reads: 'Mocha',
  prefilter: { lineStart: / {2}\d+(?: failing|\) )/ },
  reader,
};
