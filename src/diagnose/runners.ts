import * as rerun from './rerun-tests.js';

/** How one test runner reports on a run. Each pattern must match at the start of a line. */
export interface Runner {
  /**
   * Lines with counts. The group `counted` holds pairs such as `3 passed`, and `labelled` pairs such as `Passed: 3`. A
   * group that is named after an outcome, or `total`, holds one number; if it is empty, the line stands for one test.
   */
  totals: RegExp[];
  /** The runner does not say how many passed, so that is the total less the others. */
  passedIsRest?: true;
  /** A run starts. Other totals between this line and the run's own are output of its tests, and are not counted. */
  opens?: RegExp[];
  /** Totals with no opening line are a wrapper's sum of those above. */
  mustOpen?: true;
  /** It passes on that runner's lines, and then counts the same tests itself. */
  replaces?: Runner;
  /** A test fails with its subtest, `parent/child`, and is then neither counted nor repeated. */
  hasSubtests?: true;
  /** A failed test's `name`, and perhaps its `scope`: the file, class, package or task that it is in. */
  failed?: RegExp[];
  /** The `scope` of the failed tests below the line. */
  heading?: RegExp[];
  /** The `scope` of the failed tests above the line. */
  footer?: RegExp[];
  rerun?: rerun.Rerun;
  /** It is run from the outermost folder with one of these files, whichever module a test is in. */
  topFiles?: string[];
}

const GO_EVENT = String.raw`\{"Time":"[^"]+","Action":"(?:(?<passed>)pass|(?<skipped>)skip|(?<failed>)fail)","Package":"(?<scope>[^"]+)","Test":"`;

const GO: Runner = {
  totals: [/ *--- (?:(?<passed>)PASS|(?<skipped>)SKIP|(?<failed>)FAIL): \S+ \([\d.]+s\)$/, new RegExp(GO_EVENT)],
  hasSubtests: true,
  failed: [
    / *--- FAIL: (?<name>\S+) \(/,
    /\{"Time":"[^"]+","Action":"fail","Package":"(?<scope>[^"]+)","Test":"(?<name>[^"\\]+)"/,
  ],
  footer: [/FAIL\t(?<scope>\S+)\t/],
  rerun: rerun.go,
};

export const RUNNERS: Record<string, Runner> = {
  pytest: {
    totals: [
      /(?:=+ )?(?<counted>\d+ (?:failed|passed|skipped|deselected|x\w+ed|warnings?|errors?)(?:, \d+ [a-z ]+)*) in [\d.]+(?:s(?: \([\d:]+\))?| seconds)(?: =+)?$/,
      /=+ no tests ran in /,
    ],
    opens: [/=+ test session starts =+$/],
    failed: [/(?:FAILED|ERROR) (?<name>[^\s:-][^:]*\.(?:py|rst|txt|md)(?:::[^\s[]+(?:\[.*?\])?)?)(?: - |$)/],
    rerun: rerun.pytest,
  },
  unittest: {
    totals: [
      /Ran (?<total>\d+) tests? in [\d.]+s$/,
      /(?:OK|FAILED) \((?<labelled>(?:failures|errors|skipped|(?:un)?expected \w+)=\d.*)\)$/,
    ],
    passedIsRest: true,
  },
  jest: {
    totals: [/Tests: +(?<counted>(?:\d+ \w+, )*\d+ total)$/],
    heading: [/ ?FAIL +(?:\S+ +)*?(?<scope>[^\s-]\S*\.[cm]?[jt]sx?)(?: \(\d.*)?$/],
    failed: [/ {2}● (?!Console$)(?<name>\S.*)/],
    rerun: rerun.jest,
  },
  vitest: {
    totals: [/ +Tests {2}(?<counted>\d+ [a-z].*) \(\d+\)$/],
    failed: [
      / FAIL {2}(?:\|[^|]+\| | \S+ {2})?(?<scope>[^\s-].{0,300}?\.[cm]?[jt]sx?)(?: \[ .{1,300} \]$| > (?<name>.+))/,
    ],
    rerun: rerun.vitest,
  },
  mocha: { totals: [/ {2}(?<counted>\d+ (?:passing(?= \(\d+\w+\)$)|pending$|failing$))/] },
  'node:test': { totals: [/[ℹ#] (?<labelled>(?:pass|fail|cancelled|skipped|todo) +\d+)$/] },
  go: GO,
  gotestsum: {
    totals: [/DONE (?<counted>\d+ tests?(?:, \d+ skipped)?(?:, \d+ failures?)?)(?:, \d+ errors?)? in \d/],
    passedIsRest: true,
    replaces: GO,
    failed: [/=== FAIL: (?<scope>\S+) (?<name>\S+) \(/],
    rerun: rerun.gotestsum,
  },
  cargo: {
    totals: [/test result: (?:ok|FAILED)\. (?<counted>\d+ passed; \d+ failed; \d+ ignored)/],
    failed: [
      /test (?<name>\S.*?)(?: - should panic| - compile(?: fail)?)? \.\.\. FAILED$/,
      /(?<name>[\w:]+) --- FAILED$/,
    ],
    footer: [/error: (?:doc)?test failed, to rerun pass [`'](?<scope>[\w -]+)[`']/],
    rerun: rerun.cargo,
  },
  nextest: {
    totals: [/ +Summary \[ *[\d.]+s\] [\d/]+ tests? run: (?<counted>.*)/],
    opens: [/ +Starting \d+ tests? across /],
  },
  maven: {
    totals: [/(?<labelled>Tests run: \d+, Failures: \d+, Errors: \d+, Skipped: \d+(?:, Flakes: \d+)?)$/],
    passedIsRest: true,
    heading: [/Tests run: .* <<< \w+! -+ in (?<scope>[\w.$]+)$/],
    failed: [
      /(?<name>\w+(?:\[.*\])?)\((?<scope>[\w.$]+)\) {2}Time elapsed: .* <<< /,
      /(?<name>[\w.$]+)(?:[({[].*)? (?:--)? Time elapsed: .* <<< /,
    ],
    rerun: rerun.maven,
    topFiles: ['pom.xml'],
  },
  gradle: {
    totals: [/(?<counted>\d+ tests? completed, \d+ failed(?:, \d+ skipped)?)$/],
    passedIsRest: true,
    heading: [/> Task (?<scope>(?::[\w.-]+)+)(?: FAILED)?$/],
    footer: [/(?<scope>(?::[\w.-]+)+) FAILED$/],
    failed: [/(?<name>[\w.$]+ > .+) FAILED$/],
    rerun: rerun.gradle,
    topFiles: ['settings.gradle', 'settings.gradle.kts'],
  },
  ctest: {
    totals: [
      /\d+% tests passed(?:, (?<failed>\d+) tests? failed)? out of (?<total>\d+)$/,
      /\t *\d+ - .+ \((?<skipped>)(?:Skipped|(?<total>)Disabled)\)/,
    ],
    passedIsRest: true,
    opens: [/Test project /],
    heading: [/Test project (?<scope>.+)/],
    failed: [
      /\t *\d+ - (?<name>.+?) \((?:Failed|Timeout|Not Run|(?:Subprocess|Child) \w+|SEGFAULT|ILLEGAL|INTERRUPT|NUMERICAL|OTHER_FAULT|BAD_COMMAND|SIG[A-Z]+)\)/,
    ],
    rerun: rerun.ctest,
  },
  rspec: {
    totals: [/(?<counted>\d+ examples?, \d+ failures?(?:, \d+ pending)?)(?:$|, )/],
    passedIsRest: true,
    opens: [/Finished in .* \(files took /],
    mustOpen: true,
    failed: [/rspec '?(?<name>\.\/.+?(?::\d+|\[[\d:]+\]))'? # /],
    rerun: rerun.rspec,
  },
  minitest: {
    totals: [/(?<counted>\d+ (?:runs|tests), \d+ assertions, \d+ failures, \d+ errors, \d+ skips)$/],
    passedIsRest: true,
  },
  phpunit: {
    totals: [/(?<labelled>Tests: \d+, Assertions: \d.*)\.$/, /OK \((?<total>\d+) tests?, \d+ assertions?\)$/],
    passedIsRest: true,
  },
  dotnet: {
    totals: [
      /(?:Passed|Failed|Skipped)! +- (?<labelled>Failed: +\d+, Passed: +\d+, Skipped: +\d+)/,
      /(?<labelled>(?: {5}(?:Passed|Failed)| {4}Skipped): \d+)$/,
    ],
    failed: [/ {2}Failed (?<name>[\w.+]+)(?: ?\(.*\))? \[[<\d][^[]*\]$/],
    rerun: rerun.dotnet,
  },
};
