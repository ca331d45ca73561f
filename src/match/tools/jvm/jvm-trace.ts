import type { Log, Match, Matcher } from '../../matcher.js';
import { ClosingLine } from '../../reading/closing-line.js';
import { findingOf, onLine, placeOf } from '../../reading/fields.js';
import { linesWhile, ofTest, paragraph } from '../../reading/message-text.js';
import { readBuildFault } from './jvm-build.js';
import { packageFolders, readStack } from './jvm-stack.js';

// Only a trace under one of these headings is a problem. Any other was logged by code that went on running.
const UNCAUGHT = /^Exception in thread "(?<thread>[^"]*)" (?<exception>.+)/;
// [ERROR] splits(com.acme.PriceTest)  Time elapsed: 0.008 s  <<< FAILURE!
const SUREFIRE =
  /^(?:\[ERROR\] )?(?!Tests run|\[ERROR)(?<test>\S.*?) (?:-- | )Time elapsed: [^<:]+<<< (?:FAILURE|ERROR)!$/;
// JUnit 4's `1) splits(com.acme.PriceTest)` and TestNG's `FAILED: splits`
const CONSOLE = /^(?:\d+\) (?=[\w.$]+$|.*\([\w.$]+\)$)|FAILED: )(?<test>.+)/;
// Ant's `Testcase: splits(com.acme.PriceTest):	FAILED`, or `Testcase: splits took 0.01 sec` with the result below
const ANT = /^Testcase: (?<test>.+?)(?::\t(?<result>.+)| took [\d.,]+ sec)$/;
// PriceTest > splits() FAILED
const GRADLE = /^(?<test>(?<suite>[^>]+) > .+) FAILED$/;
//     java.lang.AssertionError at PriceTest.java:8
const GRADLE_SHORT = /^ +(?:Caused by: )?[\w.$]+(?: at (?<file>[^:]+):(?<line>\d+))?$/;
// [ERROR]   PriceTest.splits:8->check:20 expected:<4> but was:<3>
const SUMMARY = /^\[ERROR\] {3}(?<test>(?<type>[A-Z]\w*)[\w$]*\.[^\s:]+):(?<line>\d+)\S* (?<message>.*)/;
const EXCEPTION = /^(?:[a-z]\w*\.)+[A-Z][\w$]*(?::|$)|^[A-Z][\w$]*(?:Exception|Error)\b/;
const NEXT_RECORD =
  /^(?:Exception in thread |\[(?:INFO|ERROR|WARNING)\] |Testcase: |FAILED: |\d+\) (?:[\w.$]+|.*\))$| {4}=> |BUILD |FAILURE: )| FAILED$|<<< [A-Z]+!$/;
const BUILD_RESULT = /^(?:\[INFO\] )?BUILD (?<result>SUCCESS|FAIL)/;

function failure(log: Log, from: number, test: string | undefined, first = log.line(from) ?? ''): Match {
  const { lines, message, trace } = readStack(log, from, first, NEXT_RECORD);
  return { lines, findings: [{ severity: 'error', ...ofTest(test, message, ': '), trace }] };
}

/** The prefilter looks for the exception, since the heading above it has nothing to be found by. */
function readGradle(line: string, log: Log): Match | undefined {
  const { test, suite = '' } = GRADLE.exec(log.line(-1) ?? '')?.groups ?? {};
  if (!test) return undefined;
  if (!GRADLE_SHORT.test(line) || log.line(1)?.startsWith('        at ')) return failure(log, 0, test, line.trim());
  const chain = [line, ...linesWhile(log, 1, (next) => next.includes('Caused by: ') && GRADLE_SHORT.test(next))];
  const trace = chain.flatMap((link) => {
    const { file, line: number } = GRADLE_SHORT.exec(link)?.groups ?? {};
    const path = [...packageFolders(suite), file].join('/');
    return file ? [{ ...placeOf({ file: path, line: number }), spellings: [file], message: link.trim() }] : [];
  });
  const message = `${test}: ${paragraph(chain.map((link) => link.trim().replace(/ at [^ ]+$/, '')))}`;
  return { lines: chain.length, findings: [{ severity: 'error', test, message, trace }] };
}

function readFailedTest(line: string, log: Log): Match | undefined {
  const next = log.line(1) ?? '';
  const surefire = SUREFIRE.exec(line)?.groups?.test;
  if (surefire) return failure(log, 1, surefire);
  const listed = CONSOLE.exec(line)?.groups?.test;
  if (listed) {
    // Other runners number their failures too, so it takes a JVM's frames to be sure.
    const match = EXCEPTION.test(next) ? failure(log, 1, listed) : undefined;
    return match?.findings[0]?.trace?.length ? match : undefined;
  }
  const ant = ANT.exec(line)?.groups;
  if (ant) {
    const from = ant.result ? 1 : 2;
    if (!/^\s*(?:FAILED|Caused an ERROR)$/.test(ant.result ?? next)) return undefined;
    // Ant prints the exception's text before the exception.
    return failure(log, EXCEPTION.test(log.line(from + 1) ?? '') ? from + 1 : from, ant.test);
  }
  if (!line.startsWith('    => ')) return readGradle(line, log);
  const heading = [-1, -2].map((offset) => log.line(offset) ?? '').find((above) => /^ {2}\w[^:]*:\S/.test(above));
  const exception = line.slice('    => '.length);
  if (!heading || !EXCEPTION.test(exception)) return undefined;
  return failure(log, 0, heading.slice(heading.indexOf(':') + 1), exception);
}

const readSummary = onLine(SUMMARY, ({ test, type, line, message }) => {
  const finding = findingOf({ file: `${type}.java`, line, message: `${test}: ${message}` });
  return { lines: 1, findings: [{ ...finding, test, spellings: [`${type}.kt`] }] };
});

export const jvmTrace: Matcher = {
  name: 'jvm-trace',
  readsTests: true,
  reads: 'Uncaught exceptions, failed tests and errors in build scripts',
  aliases: ['java', 'jvm', 'junit', 'testng', 'surefire', 'failsafe', 'maven', 'mvn', 'gradle', 'ant'],
  prefilter: {
    lineStart:
      /Exception in thread "|Testcase: |\d+\) \S|FAILED: \w| {4}(?:=> )?[a-z]+\.[\w.]*[A-Z]|\[ERROR\] (?: {2}[A-Z]|Failed to exec)|\* What went|(?:\[INFO\] )?BUILD [SF]/,
    afterColon: / [\d.,]+ s(?:ec)? {1,2}<<< /,
  },
  reader() {
    const build = new ClosingLine((line) => BUILD_RESULT.exec(line)?.groups?.result);
    let sawFailure = false;
    return (line, log) => {
      if (BUILD_RESULT.test(line)) build.forget();
      const { thread, exception } = UNCAUGHT.exec(line)?.groups ?? {};
      if (exception) {
        const match = failure(log, 0, undefined, exception);
        // A test may let another thread die and still pass.
        return thread !== 'main' && build.ahead(log) === 'SUCCESS' ? { lines: match.lines, findings: [] } : match;
      }
      const failed = readFailedTest(line, log);
      if (failed) sawFailure = true;
      return failed ?? (sawFailure ? undefined : readSummary(line, log)) ?? readBuildFault(line, log);
    };
  },
};
