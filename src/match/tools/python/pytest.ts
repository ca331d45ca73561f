import type { Finding, Log, Match, Matcher, Reader } from '../../matcher.js';
import { findingOf, firstOf, type Groups, groupsIn, onLine } from '../../reading/fields.js';
import { linesWhile, ofTest } from '../../reading/message-text.js';
import { readReport } from './pytest-report.js';

// ===== FAILURES =====
const SECTION = /^=+ (?<name>[^=].*) =+$/;
// _____ TestCart.test_add _____, but not the _ _ _ between frames
const REPORT = /^_+ (?<title>(?!_ ).+) _+$/;
// /src/a.py:3: text, with --tb=line
const ONE_LINE = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.\w+):(?<line>\d+): (?<message>.+)$/;
// FAILED tests/a.py::test_add - text
const SUMMARY = /^(?<outcome>FAILED|ERROR) (?<file>(?:[A-Za-z]:)?[^:]+?\.(?:py|rst|txt|md))(?<rest>::.+| - .*|)$/;
// 2 failed, 1 passed in 0.12s: a heading, or a bare line with -q
const TOTALS = /^\d+ (?:failed|passed|skipped|deselected|warning|error).* in \d/;
const CONFTEST = /^\w+ while loading conftest '/;
const OUTCOMES: Partial<Record<string, string>> = { FAILURES: 'FAILED', ERRORS: 'ERROR' };
const HARMLESS_SECTIONS = ['PASSES', 'XFAILURES', 'XPASSES'];
const MAX_WAITING = 1000;

/** What a reader knows of the current run of pytest. */
interface Run {
  section: string;
  /** The outcomes that had a section of their own, so that the summary only repeats them. */
  detailed: Set<string>;
  /** Reports with no frames, by test. They wait for the summary, which names the file. */
  waiting: Map<string, Finding>;
}

const bodyOf = (log: Log): string[] =>
  linesWhile(log, 1, (line) => !REPORT.test(line) && !SECTION.test(line) && !TOTALS.test(line));

function stopWaiting({ waiting }: Run): Finding[] {
  const findings = [...waiting.values()];
  waiting.clear();
  return findings;
}

function readOneLiners(log: Log): Match {
  const body = bodyOf(log);
  // The path is always absolute, unlike most that a test prints.
  const rooted = body.filter((line) => /^(?:[A-Za-z]:|\/)/.test(line));
  const findings = groupsIn(rooted, ONE_LINE).map((groups) => findingOf(groups));
  return { lines: 1 + body.length, findings };
}

function enterSection(name: string, log: Log, run: Run): Match | undefined {
  run.section = name;
  if (name === 'test session starts') run.detailed.clear();
  const outcome = OUTCOMES[name];
  if (outcome) run.detailed.add(outcome);
  if (name === 'FAILURES' && !REPORT.test(log.line(1) ?? '')) return readOneLiners(log);
  return TOTALS.test(name) ? { lines: 1, findings: stopWaiting(run) } : undefined;
}

function readTest(title: string, log: Log, run: Run): Match | undefined {
  const harmless = HARMLESS_SECTIONS.includes(run.section);
  if (!harmless && !OUTCOMES[run.section]) return undefined;
  const body = bodyOf(log);
  const lines = 1 + body.length;
  const finding = readReport(title, body);
  const findings: Finding[] = [];
  if (!harmless && !/^contains \d+ failed subtest/.test(body[0] ?? '')) {
    // Each module that imports a broken one has a report on the same fault. Without their titles, they are one problem.
    if (finding.trace?.length && title.startsWith('ERROR collecting ')) findings.push(readReport(undefined, body));
    else if (finding.trace?.length || run.waiting.size >= MAX_WAITING) findings.push(finding);
    else run.waiting.set(title.replace(/^ERROR (?:at \w+ of|collecting) /, ''), finding);
  }
  return { lines, findings: TOTALS.test(log.line(lines) ?? '') ? [...findings, ...stopWaiting(run)] : findings };
}

function readSummary({ outcome = '', file = '', rest = '' }: Groups, run: Run): Match | undefined {
  if (run.section !== 'short test summary info' && !rest.startsWith('::')) return undefined;
  const [id = '', ...text] = rest.split(' - ');
  const name = id.slice(2).replaceAll('::', '.') || file;
  const waiting = run.waiting.get(name);
  run.waiting.delete(name);
  if (!waiting && run.detailed.has(outcome)) return { lines: 1, findings: [] };
  return { lines: 1, findings: [{ ...(waiting ?? ofTest(name, text.join(' - '))), file, severity: 'error' }] };
}

function readConftest(_: Groups, log: Log): Match {
  const body = linesWhile(log, 1, (next) => /^(?:E |E$| {4})|:\d+: in /.test(next));
  return { lines: 1 + body.length, findings: [readReport(undefined, body)] };
}

function reader(): Reader {
  const run: Run = { section: '', detailed: new Set(), waiting: new Map() };
  return firstOf(
    onLine(SECTION, ({ name = '' }, log) => enterSection(name, log, run)),
    onLine(REPORT, ({ title = '' }, log) => readTest(title, log, run)),
    onLine(SUMMARY, (summary) => readSummary(summary, run)),
    onLine(CONFTEST, readConftest),
  );
}

export const pytest: Matcher = {
  name: 'pytest',
  readsTests: true,
  reads: 'pytest',
  aliases: ['py.test'],
  prefilter: { lineStart: /=+ (?!RUN |PAUSE |CONT |NAME )\w|_+ [^ ]|FAILED |ERROR |ImportError while l/ },
  reader,
};
