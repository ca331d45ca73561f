import type { Finding, Log, Matcher, Reader } from '../../matcher.js';
import { groupsIn, onLine } from '../../reading/fields.js';
import { framesOf, isFrame, unparsedPlaceOf, withQuote } from '../../reading/javascript/v8-stack.js';
import { before, isBlank, linesWhile, ofTest, paragraph, repeatDetector, titled } from '../../reading/message-text.js';
import { replay } from '../../reading/replay.js';
import { readTscDiagnostic } from './tsc.js';

// FAIL test/a.test.js (5.1 s)
const SUITE = /^ ?(?<verdict>FAIL|PASS) +(?<file>\S.*?\.[cm]?[jt]sx?)(?: \(\d.*)?$/;
//   ● cart › adds
const TITLE = /^ {2}● (?<title>\S.*)$/;
const CONSOLE = /^ {2}(?:● Console$|console\.[a-z])/;
const BAD_CONFIG = /^● (?<title>Validation Error|Unrecognized CLI Parameters?|Multiple configs found):?$/;
//     > 5 | source
const CODE_FRAME = /^ +(?:> +)?\d+ \|(?: |$)/;
const MARKED = /^ +> +(?<line>\d+) \| (?<source>.*)/;

const bodyOf = (log: Log, margin: string): string[] =>
  linesWhile(log, 1, (line) => isBlank(line) || line.startsWith(margin));

function failuresOf(title: string, body: string[], suite: string | undefined): Finding[] {
  const broken = title === 'Test suite failed to run';
  // ts-jest prints the compiler's diagnostics for a suite that does not compile.
  const unindented = body.map((line) => line.slice(4));
  const typeErrors = broken ? replay(unindented, readTscDiagnostic) : [];
  if (typeErrors.length > 0) return typeErrors;
  // A page of general advice comes before the details of a syntax error.
  const details = broken ? body.slice(body.findIndex((line) => line.trim() === 'Details:') + 1) : body;
  const text = paragraph(before(details, (line) => isFrame(line) || CODE_FRAME.test(line)));
  const [marked] = groupsIn(details, MARKED);
  const frames = [...(broken ? unparsedPlaceOf(details) : []), ...framesOf(details)];
  const trace = withQuote(frames, marked?.line, marked?.source);
  // The name of a project may stand before the suite's path.
  if (suite) trace.push({ file: suite, spellings: [suite.slice(suite.indexOf(' ') + 1).trim()], message: 'the suite' });
  return trace.length > 0 && text ? [{ severity: 'error', ...ofTest(title, text), trace }] : [];
}

const readBadConfig = onLine(BAD_CONFIG, ({ title }, log) => {
  const body = bodyOf(log, '  ');
  return { lines: 1 + body.length, findings: [{ severity: 'error', message: titled(title, paragraph(body)) }] };
});

function reader(): Reader {
  const isRepeat = repeatDetector();
  let suite: string | undefined;
  let inSummary = false;
  return (line, log) => {
    if (line === 'Summary of all failing tests' || line.startsWith('Test Suites: ')) {
      inSummary = line.startsWith('Summary');
      suite = undefined;
      return { lines: 1, findings: [] };
    }
    const heading = SUITE.exec(line)?.groups;
    if (heading) {
      suite = heading.verdict === 'FAIL' ? heading.file : undefined;
      return { lines: 1, findings: [] };
    }
    const title = TITLE.exec(line)?.groups?.title;
    if (!title && !CONSOLE.test(line)) return readBadConfig(line, log);
    const body = bodyOf(log, '    ');
    const failures = title && title !== 'Console' ? failuresOf(title, body, suite) : [];
    const findings = failures.filter(({ message }) => !(isRepeat(`${suite} ${message}`) && inSummary));
    return { lines: 1 + body.length, findings };
  };
}

export const jest: Matcher = {
  name: 'jest',
  readsTests: true,
  reads: 'Jest',
  aliases: ['ts-jest'],
  prefilter: {
    lineStart: / ?(?:FAIL|PASS) | {2}(?:● |console\.)|● [VUM]|Summary of all f|Test Suites: /,
  },
  reader,
};
