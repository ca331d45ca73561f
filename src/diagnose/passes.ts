import { findSuspects } from '../cause/suspects.js';
import { onlyRepeatsFailure } from '../classify/classify.js';
import { oneLine } from '../match/tools/one-line.js';
import type { Line } from '../output/line.js';
import { deduplicate } from '../problem/duplicates/deduplicate.js';
import { describe, type Entry } from '../problem/entry.js';
import { errorOf } from '../problem/failed-tests.js';
import type { Suspect } from '../process/command-result.js';
import { isTracing, trace } from '../trace.js';
import { entriesOfAnyTool } from './any-tool.js';
import { gradeHunks, isHunk, outsideDiffs } from './diffs.js';
import type { Placing } from './entries.js';
import { groupTests } from './group-tests.js';
import type { Chosen } from './matcher-choice.js';

const MOST_WEIGHED = 2000;

/** All that is known of a command once it has ended. */
export interface Facts {
  failed: boolean;
  /** The tests that failed under pytest all passed when it repeated them. */
  passedOnRetry?: boolean;
  lines: readonly Line[];
  /** The output of the script's line that failed, if it says more than that something did. */
  ofFailedLine?: readonly Line[];
  /** What the matchers found in its output. */
  logged: Entry[];
  /** What its result files hold. */
  results: Entry[];
  anyTool: Chosen['anyTool'];
  placing: Placing;
}

type Pass = (entries: Entry[], facts: Facts) => Entry[];
type NamedPass = [name: string, pass: Pass];
type Diagnosed = { entries: Entry[]; suspects?: Suspect[] };

/** "This file is not formatted" adds nothing to the hunks that say how. */
function dropUnformatted(entries: Entry[]): Entry[] {
  const files = new Set(entries.filter(isHunk).map(({ problem }) => problem.file));
  return entries.filter(({ unformatted, problem }) => !unformatted || !files.has(problem.file));
}

/** Some findings are errors only if the command failed. */
function gradeByEnding(entries: Entry[], { failed }: Facts): Entry[] {
  return entries.flatMap((entry) => {
    const { ifPassed, problem } = entry;
    if (!ifPassed) return entry;
    const severity = failed ? problem.severity : ifPassed;
    return severity === 'nothing' ? [] : { ...entry, ifPassed: undefined, problem: { ...problem, severity } };
  });
}

const asIncidental = (entry: Entry): Entry => ({ ...entry, problem: { ...entry.problem, incidental: true } });

/** The script went on after its earlier lines, so their errors are not why it failed. */
function markSurvived(entries: Entry[], { ofFailedLine }: Facts): Entry[] {
  const start = ofFailedLine?.[0]?.number ?? 0;
  const isEarlier = ({ span, problem }: Entry) => span && span.last < start && problem.severity === 'error';
  return entries.map((entry) => (isEarlier(entry) ? asIncidental(entry) : entry));
}

/** A general shape may fit only some of what its tool prints, which leaves the rest to the reader for any tool. */
function explainsFailure({ source, problem: { severity, matcher, file, message, incidental } }: Entry): boolean {
  if (source === 'diff' || severity !== 'error' || incidental) return false;
  return matcher !== oneLine.name && file !== null && !onlyRepeatsFailure(message);
}

function addAnyTool(entries: Entry[], { anyTool, failed, lines, ofFailedLine, logged, placing }: Facts): Entry[] {
  const isNeeded = anyTool === 'unexplained-failure' && failed && !entries.some(explainsFailure);
  if (!isNeeded && anyTool !== 'always') return entries;
  const searched = (anyTool !== 'always' && ofFailedLine) || lines;
  return entries.concat(entriesOfAnyTool(outsideDiffs(searched, logged.some(isHunk)), placing));
}

function markFlaky(entries: Entry[], { passedOnRetry }: Facts): Entry[] {
  return entries.map((entry) => {
    const { problem } = entry;
    if (!passedOnRetry || problem.matcher !== 'pytest' || !problem.failedTest) return entry;
    const { failedTest, test = 'This test', ...rest } = problem;
    const message = `${test} is flaky: it passed on a retry\n${errorOf(problem)}`;
    return { ...entry, problem: { ...rest, severity: 'notice', code: 'flaky', message } };
  });
}

const PASSES: NamedPass[] = [
  ['drop unformatted', dropUnformatted],
  ['grade by ending', gradeByEnding],
  ['mark survived', markSurvived],
  ['add result files', (entries, { results }) => entries.concat(results)],
  ['add any tool', addAnyTool],
  ['deduplicate', deduplicate],
  ['mark flaky', markFlaky],
  ['grade diffs', gradeHunks],
];

function tracePass(name: string, before: Entry[], after: Entry[]): void {
  if (before.length + after.length === 0) return;
  trace('pass', () => `${name}: ${before.length} in, ${after.length} out`);
  const [old, now] = [new Set(before.map(describe)), new Set(after.map(describe))];
  for (const text of old) if (!now.has(text)) trace('pass', () => `  - ${text}`);
  for (const text of now) if (!old.has(text)) trace('pass', () => `  + ${text}`);
}

function runPass([name, pass]: NamedPass, before: Entry[], facts: Facts): Entry[] {
  const after = pass(before, facts);
  if (isTracing()) tracePass(name, before, after);
  return after;
}

function withSuspects(entries: Entry[], facts: Facts): Diagnosed {
  const problems = entries.slice(0, MOST_WEIGHED).map(({ problem }) => problem);
  const explaining = problems.filter(({ incidental }) => !incidental);
  const { suspects, incidental } = findSuspects(facts.ofFailedLine ?? facts.lines, explaining);
  const survived = new Set(incidental);
  return {
    entries: entries.map((entry) => (survived.has(entry.problem) ? asIncidental(entry) : entry)),
    suspects: suspects.length > 0 ? suspects : undefined,
  };
}

/** A command's problems and, if it failed, the lines that are likeliest to say why. */
export function diagnose(facts: Facts): Diagnosed {
  const found = PASSES.reduce((before, pass) => runPass(pass, before, facts), facts.logged);
  // The search for the cause must see each failed test, or it takes the others' output for further causes.
  const { entries, suspects }: Diagnosed = facts.failed ? withSuspects(found, facts) : { entries: found };
  return { entries: runPass(['group tests', groupTests], entries, facts), suspects };
}
