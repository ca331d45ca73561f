type Lines = readonly { text: string }[];

export const DIFF_HEADING = /^(?:\+\+\+|Diff in) /;
// The first line of pytest, Cargo, Go, TAP, Vitest, ctest and GoogleTest
const START =
  /^(?:=+ test session starts|running \d+ tests?$|=== RUN |TAP version | RUN +v\d|Test project |\[=+\] Running)/;
const END = [
  // 3 passed in 0.1s        Ran 3 tests in 0.1s        test result: ok.        PASS
  /^[= ]*\d+ (?:passed|failed)\b.* in [\d.]+s|^Ran \d+ tests? |^test result: |^(?:PASS|FAIL)$/,
  // # tests 3        Tests: 3 passed        Tests run: 3        3 passing        ok 3 - adds
  /^[#ℹ] tests \d|^(?:\[\w+\])? *Tests(?: run)?:? +\d|^ *\d+ passing|^(?:not )?ok \d/,
  // 3 examples, 0 failures        100% tests passed        OK (3 tests)        [  PASSED  ] 3 tests.
  /^\d+ (?:example|run|test)s?, \d|^\d+% tests passed|^OK \(\d+ test|^\[ +PASSED +\]/,
  // Result: PASS        # PASS:  3        Passed!  - Failed: 0        3 pass        ok | 3 passed        3 tests passed
  /^Result: (?:PASS|FAIL)|^# PASS: |^(?:Passed|Failed)! +-|^ *\d+ pass$|^ok \| \d|^\W*(?:All |\d+ )+tests? passed/i,
];

const known = new WeakMap<Lines, Set<string>>();

/** The headings of the diffs in a test run. A run with no first line is taken to start as early as it can. */
export function diffsInTestRuns(lines: Lines): Set<string> {
  const inside = known.get(lines) ?? new Set<string>();
  if (known.has(lines)) return inside;
  let undecided: string[] = [];
  let isRunning = false;
  for (const { text } of lines) {
    if (DIFF_HEADING.test(text)) {
      if (isRunning) inside.add(text);
      else undecided.push(text);
    } else if (START.test(text)) {
      undecided = [];
      isRunning = true;
    } else if (END.some((end) => end.test(text))) {
      for (const heading of undecided.splice(0)) inside.add(heading);
      // What unittest's tests print is buffered, and may come after its totals.
      isRunning = text.startsWith('Ran ');
    }
  }
  known.set(lines, inside);
  return inside;
}
