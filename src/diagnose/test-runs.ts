import { dirname, join, resolve } from 'node:path';
import { groupBy } from '../group-by.js';
import type { Announced, Line } from '../output/line.js';
import { parentsOf } from '../problem/failed-tests.js';
import {
  noTests,
  sumOfTests,
  type TestCounts,
  type Tested,
  type TestOutcome,
  totalOf,
} from '../problem/test-counts.js';
import { isFile, isFolder, isWithin, relativeTo } from '../repo/paths.js';
import { detached } from '../text/cut.js';
import { alternationOf, precompiled } from '../text/regexp.js';
import { trace } from '../trace.js';
import { type PrintedTest, shellLine } from './rerun-tests.js';
import { RUNNERS, type Runner } from './runners.js';

const MOST_KEPT = 10_000;
const MOST_OPEN = 64;
/** With more failed tests than this, running them all is as good. */
const MOST_REPEATED = 50;

// pytest || pytest --lf
const RETRIES_FAILED = /\s--(?:lf|last-failed)(?![\w-])/;

const WORDS: [TestOutcome | 'total', RegExp][] = [
  ['passed', /^(?:x?passed|passing|pass)$/],
  ['failed', /^(?:failed|failing|fail|failures?|errors?|cancelled|timed|exec|unexpected successes)$/],
  ['skipped', /^(?:skipped|skips|pending|ignored|todo|incomplete|xfailed|expected(?: failures)?)$/],
  ['flaky', /^flakes$/],
  ['total', /^(?:total|tests?|examples?|runs|tests run)$/],
];

const ROLES = ['opens', 'heading', 'failed', 'totals', 'footer'] as const;
// Maven's [INFO], which it also puts before the lines of a runner that it starts
const LEVEL = String.raw`^(?:\[(?:INFO|WARNING|ERROR)\] )?`;
const patternsOf = (runner: Runner): RegExp[] => ROLES.flatMap((role) => runner[role] ?? []);
const joined = (patterns: RegExp[]): RegExp => new RegExp(LEVEL + alternationOf(patterns));
const sources = Object.values(RUNNERS).flatMap(patternsOf);
const ANY = precompiled(joined(sources));
const FILTERED = Object.entries(RUNNERS).map(([name, runner]) => ({
  name,
  runner,
  filter: joined(patternsOf(runner)),
}));
const ANCHORED = new Map(sources.map((pattern) => [pattern, new RegExp(`${LEVEL}(?:${pattern.source})`)]));

type Groups = Partial<Record<string, string>>;
type TestInFolder = PrintedTest & { announced: Announced };
type Tallies = Map<Runner, { tests: TestCounts; failures: TestInFolder[] }>;

/** A run that has not printed its totals yet. `inner` is what its tests printed, which counts only if it never does. */
interface OpenRun {
  runner: Runner;
  stream: string;
  failures: TestInFolder[];
  inner: Tallies;
}

function groupsOf(patterns: RegExp[] = [], text: string): Groups | undefined {
  for (const pattern of patterns) {
    const match = ANCHORED.get(pattern)?.exec(text);
    if (match) return match.groups ?? {};
  }
  return undefined;
}

function countsOf({ counted = '', labelled = '', ...numbers }: Groups, { passedIsRest }: Runner): TestCounts {
  const pairs = [
    ...[...counted.matchAll(/(\d+) (\w+)/g)].map(([, number, word]) => [word, number]),
    ...[...labelled.matchAll(/(\w[a-z ]*?)[:= ]+(\d+)/gi)].map(([, word, number]) => [word?.toLowerCase(), number]),
    ...Object.entries(numbers).filter(([, number]) => number !== undefined),
  ];
  const sums = { ...noTests(), total: 0 };
  for (const [word = '', number] of pairs) {
    const outcome = WORDS.find(([, words]) => words.test(word))?.[0];
    if (outcome) sums[outcome] += Number(number || 1);
  }
  const { total, ...tests } = sums;
  return passedIsRest ? { ...tests, passed: total - tests.failed - tests.skipped - tests.flaky } : tests;
}

function add(tallies: Tallies, runner: Runner, tests: TestCounts | undefined, failures: TestInFolder[]): void {
  const tally = tallies.get(runner) ?? { tests: noTests(), failures: [] };
  tally.tests = sumOfTests([tally, { tests }]) ?? tally.tests;
  tally.failures.push(...failures);
  tallies.set(runner, tally);
}

function withoutParents(failures: TestInFolder[]): TestInFolder[] {
  const parents = parentsOf(failures.map(({ name, scope }) => `${scope} ${name}`));
  return failures.filter(({ name, scope }) => !parents.has(`${scope} ${name}`));
}

/** The folder to repeat a test in: the one that its output names for certain, or else the command's. */
function folderOf({ announced }: TestInFolder, { topFiles = [] }: Runner, root: string, cwd: string): string {
  const named = announced.flatMap(([only, other]) => (only === undefined || other ? [] : resolve(cwd, only)));
  let folder = named.find((path) => isWithin(root, path) && isFolder(path)) ?? cwd;
  for (let above = folder; isWithin(root, above) && above !== dirname(above); above = dirname(above)) {
    if (topFiles.some((file) => isFile(join(above, file)))) folder = above;
  }
  return folder;
}

/** Reads what test runners say of their runs in one command's output: their totals, and which tests failed. */
export class TestRuns {
  private readonly tallies: Tallies = new Map();
  private open: OpenRun[] = [];
  /** By runner and stream: the last heading, and the failed tests that wait for a footer. */
  private readonly scopes = new Map<string, { heading?: string; waiting: TestInFolder[] }>();
  private kept = 0;
  /** The totals of pytest's first three runs, which is enough to tell whether there were exactly two. */
  private readonly pytestRuns: TestCounts[] = [];

  read(line: Line): void {
    if (!ANY.test(line.text)) return;
    for (const { name, runner, filter } of FILTERED) {
      if (!filter.test(line.text)) continue;
      const [opens, heading, failed, totals, footer] = ROLES.map((role) => groupsOf(runner[role], line.text));
      if (opens) this.openRun(runner, line.stream);
      if (heading || failed || footer) {
        const scope = this.scopes.get(`${name} ${line.stream}`) ?? { waiting: [] };
        this.scopes.set(`${name} ${line.stream}`, scope);
        if (heading) scope.heading = detached(heading.scope ?? '');
        if (failed && this.kept++ < MOST_KEPT) {
          const failure = this.addFailure(runner, { ...failed, scope: failed.scope ?? scope.heading }, line);
          if (!failure.scope) scope.waiting.push(failure);
        }
        for (const failure of footer ? scope.waiting.splice(0) : []) failure.scope = detached(footer?.scope ?? '');
      }
      if (totals) trace('tests', () => `line ${line.number}: totals of ${name}`);
      if (totals) this.addTotals(runner, countsOf(totals, runner), line.stream);
    }
  }

  /** If the script had pytest repeat its failed tests and all of them passed, counts them as flaky, and says so. */
  joinRetry(script = ''): boolean {
    const [first, retry, third] = this.pytestRuns;
    const tally = RUNNERS.pytest && this.tallies.get(RUNNERS.pytest);
    if (!tally || !first?.failed || !retry || third || !RETRIES_FAILED.test(script)) return false;
    if (retry.failed > 0 || retry.passed !== first.failed) return false;
    tally.tests = { ...first, failed: 0, flaky: first.failed };
    return true;
  }

  /** `runners` is how many different ones counted a test. `shown` gives a folder's path from the top of the repository. */
  end(root: string, cwd: string, shown: (folder: string) => string): Tested & { runners: number } {
    while (this.open.length > 0) this.abandonOldest();
    const parts = [...this.tallies].map(([runner, { tests, failures }]) => {
      const own = runner.hasSubtests ? withoutParents(failures) : failures;
      const failed = tests.failed - (failures.length - own.length);
      return { runner, own, tests: { ...tests, failed, passed: Math.max(0, tests.passed) } };
    });
    const counted = parts.filter(({ tests }) => totalOf(tests) > 0);
    const repeated = counted.filter(({ tests }) => tests.failed > 0 && tests.failed <= MOST_REPEATED);
    const lines = repeated.flatMap(({ runner, own }) => {
      const folders = groupBy(own.slice(0, 4 * MOST_REPEATED), (failure) => folderOf(failure, runner, root, cwd));
      return [...folders].flatMap(([folder, tests]) =>
        (runner.rerun?.(tests, { root, folder }) ?? []).map((words) =>
          shellLine(words, shown(relativeTo(root, folder))),
        ),
      );
    });
    return { tests: sumOfTests(counted), rerunTests: lines.length > 0 ? lines : undefined, runners: counted.length };
  }

  /** A runner may put a label of its own before its tests' output, as `ctest -V` does. */
  private runAround(stream: string): OpenRun | undefined {
    return this.open.findLast((run) => stream.startsWith(run.stream));
  }

  private openRun(runner: Runner, stream: string): void {
    if (this.open.push({ runner, stream, failures: [], inner: new Map() }) > MOST_OPEN) this.abandonOldest();
  }

  private abandonOldest(): void {
    for (const [runner, { tests, failures }] of this.open.shift()?.inner ?? [])
      add(this.tallies, runner, tests, failures);
  }

  private addFailure(runner: Runner, { name = '', scope = '' }: Groups, { stream, announced }: Line): TestInFolder {
    const failure = { name: detached(name), scope: detached(scope), announced };
    const run = this.runAround(stream);
    if (run?.runner === runner) run.failures.push(failure);
    else add(run?.inner ?? this.tallies, runner, undefined, [failure]);
    return failure;
  }

  private addTotals(runner: Runner, tests: TestCounts, stream: string): void {
    const at = this.open.findLastIndex((run) => run.runner === runner && run.stream === stream);
    const own = this.open[at];
    if (!own && runner.mustOpen) return;
    if (own) this.open = this.open.filter((run, index) => index < at || !run.stream.startsWith(stream));
    const tallies = this.runAround(stream)?.inner ?? this.tallies;
    if (runner === RUNNERS.pytest && tallies === this.tallies && this.pytestRuns.length < 3)
      this.pytestRuns.push(tests);
    if (runner.replaces) tallies.delete(runner.replaces);
    add(tallies, runner, tests, own?.failures ?? []);
  }
}
